import { Data } from "../pointers/index.ts";

/** What was hashed during a run, by the hash as a number. Only this can reveal a mapping's keys. */
export type Preimages = ReadonlyMap<bigint, Uint8Array>;

/**
 * How a key and a mapping's slot are hashed into the entry's slot:
 * `key ‖ slot`, `slot ‖ key` or `slot ‖ keccak(key)`.
 */
export type KeyLayout = "prefix" | "postfix" | "postfix-prehashed";

/** The keys that were hashed with a slot, as they were hashed, oldest first. */
export function keysOf(
  slot: bigint,
  layout: KeyLayout,
  preimages: Preimages,
): readonly Data[] {
  const { before, after } = indexOf(preimages);
  if (layout === "prefix") return before.get(slot) ?? [];
  const words = after.get(slot) ?? [];
  if (layout === "postfix") return words;
  return words.flatMap((hash) => {
    const key = preimages.get(hash.asUint());
    return key ? [Data.fromBytes(key)] : [];
  });
}

/** For each word that could be a slot: what was hashed before it, and what after. */
interface KeyIndex {
  before: Map<bigint, Data[]>;
  after: Map<bigint, Data[]>;
  size: number;
}

const indexes = new WeakMap<Preimages, KeyIndex>();

/** Each preimage is filed once. Those that a later call adds are filed when they are met. */
function indexOf(preimages: Preimages): KeyIndex {
  let index = indexes.get(preimages);
  if (!index || index.size > preimages.size) {
    index = { before: new Map(), after: new Map(), size: 0 };
    indexes.set(preimages, index);
  }
  if (index.size === preimages.size) return index;
  for (const preimage of [...preimages.values()].slice(index.size))
    file(Data.fromBytes(preimage), index);
  index.size = preimages.size;
  return index;
}

/** A trace does not say which hashes were for mappings, so each is filed both ways. */
function file(preimage: Data, { before, after }: KeyIndex): void {
  const part = (start: number, end?: number) =>
    preimage.subarray(start, end) as Data;
  if (preimage.length >= 32) append(before, part(-32), part(0, -32));
  if (preimage.length === 64) append(after, part(0, 32), part(32));
}

function append(table: Map<bigint, Data[]>, slot: Data, key: Data): void {
  const keys = table.get(slot.asUint());
  if (keys) keys.push(key);
  else table.set(slot.asUint(), [key]);
}
