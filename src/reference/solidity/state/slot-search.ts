import type { Type } from "../../format/index.ts";
import { sized } from "../../pointers/data.ts";
import { Data } from "../../pointers/index.ts";
import { canBeKey } from "../../values/entries.ts";
import type { Preimages } from "../../values/index.ts";
import { resolve } from "../../values/types.ts";
import { placeMembers, slotsOf, slotsOfItems, type Types } from "./layout.ts";
import { hashOf } from "./namespaces.ts";

/** Whether a slot is part of its variable, given storage. An item past its array's end is not. */
export type InUse = (wordAt: (slot: bigint) => bigint) => boolean;

const ALWAYS: InUse = () => true;

/** Solidity lets no array or string grow longer. */
const LONGEST = 1n << 64n;

/**
 * Traces the slots that a run read or wrote in one account back to variables.
 * A candidate preimage may come from anywhere, even from a guess, since its key
 * is kept only if the entry that it leads to has one of those slots.
 */
export class SlotSearch {
  /** The candidates that proved to be keys. */
  readonly keys = new Map<bigint, Uint8Array>();
  /** The touched slots that lie in a variable. */
  readonly explained = new Map<bigint, InUse>();

  /** The hashes of the candidates, by their last word: the slot of the mapping, if they are keys. */
  private readonly byBase = new Map<bigint, bigint[]>();
  /** In order, each slot that was touched or that something was hashed with. */
  private readonly landmarks: bigint[];

  constructor(
    private readonly types: Types,
    private readonly touched: ReadonlySet<bigint>,
    private readonly candidates: Preimages,
  ) {
    for (const [hash, preimage] of candidates) {
      if (preimage.length < 32) continue;
      const base = Data.fromBytes(preimage.subarray(-32)).asUint();
      if (!this.byBase.has(base)) this.byBase.set(base, []);
      this.byBase.get(base)!.push(hash);
    }
    this.landmarks = [...touched, ...this.byBase.keys()].sort((a, b) =>
      a < b ? -1 : Number(a > b),
    );
  }

  /** Goes through the value that starts at a slot. Returns whether any of it was touched. */
  visit(specifier: Type.Specifier, slot: bigint, inUse = ALWAYS): boolean {
    const { type } = resolve(specifier, this.types);
    if (type.kind === "mapping") return this.visitEntries(type, slot, inUse);
    if (type.kind === "array") return this.visitArray(type, slot, inUse);
    if (type.kind === "string" || (type.kind === "bytes" && !type.size))
      return this.visitBytes(slot, inUse);
    if (type.kind !== "struct") return this.claim(slot, inUse);
    return placeMembers(type, this.types)
      .map((place) => this.visit(place.member.type, slot + place.slot, inUse))
      .includes(true);
  }

  private visitEntries(
    { contains: { key, value } }: Type.Of<"mapping">,
    slot: bigint,
    inUse: InUse,
  ): boolean {
    const keyType = resolve(key.type, this.types).type;
    const used = (this.byBase.get(slot) ?? []).filter((hash) => {
      const bytes = Data.fromBytes(this.candidates.get(hash)!.subarray(0, -32));
      return canBeKey(keyType, bytes) && this.visit(value.type, hash, inUse);
    });
    for (const hash of used) this.keys.set(hash, this.candidates.get(hash)!);
    return used.length > 0;
  }

  private visitArray(
    { contains: { type: item }, count }: Type.Of<"array">,
    slot: bigint,
    inUse: InUse,
  ): boolean {
    const span = (items: bigint) => slotsOfItems(item, items, this.types);
    const dynamic = count === undefined;
    const start = dynamic ? hashOf(sized(slot, 32)) : slot;
    const length = span(dynamic ? LONGEST : BigInt(count));
    const rows = this.rowsIn(start, length, slotsOf(item, this.types));
    const found = rows.map((row) => {
      const inRange: InUse = (wordAt) =>
        inUse(wordAt) && row < span(wordAt(slot));
      return this.visit(item, start + row, dynamic ? inRange : inUse);
    });
    return (dynamic && this.claim(slot, inUse)) || found.includes(true);
  }

  private visitBytes(slot: bigint, inUse: InUse): boolean {
    const start = hashOf(sized(slot, 32));
    const found = this.rowsIn(start, LONGEST, 1n).map((row) =>
      this.claim(start + row, (wordAt) => {
        const word = wordAt(slot);
        return inUse(wordAt) && word % 2n === 1n && row * 32n < word / 2n;
      }),
    );
    return this.claim(slot, inUse) || found.includes(true);
  }

  /** An array can be huge, so only the items with a landmark are visited. These are their distances from `start`. */
  private rowsIn(start: bigint, length: bigint, size: bigint): bigint[] {
    const rows = this.landmarks
      .slice(this.rank(start), this.rank(start + length))
      .map((slot) => ((slot - start) / size) * size);
    return [...new Set(rows)];
  }

  /** How many landmarks are below a slot. */
  private rank(slot: bigint): number {
    let [low, high] = [0, this.landmarks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.landmarks[middle] < slot) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private claim(slot: bigint, inUse: InUse): boolean {
    if (!this.touched.has(slot)) return false;
    if (this.explained.get(slot) !== ALWAYS) this.explained.set(slot, inUse);
    return true;
  }
}
