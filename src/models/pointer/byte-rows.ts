import { counted } from "../../reference/format/wording.ts";
import { WORD_SIZE } from "../../reference/pointers/data.ts";
import type { Machine } from "../../reference/pointers/machine.ts";
import {
  hasSlots,
  readExtent,
  type Extent,
} from "../../reference/pointers/read.ts";
import type { EvaluatedRegion } from "../../reference/pointers/scope.ts";
import type { Derivations } from "./derivations.ts";
import { showInteger } from "./show-value.ts";

/** 32 bytes of one location, and the parts of regions that lie in them. */
export interface ByteRow {
  location: Extent["location"];
  label: string;
  /** How a hashed slot was derived. */
  derivation?: string;
  /** 64 hex digits, or fewer where computed bytes end. */
  digits: string;
  /** Each covers the bytes from `from` up to, but not including, `to`. */
  spans: { region: number; from: number; to: number }[];
  /** Rows of a long region that follow this one and are left out. */
  omitted?: string;
}

const ROWS_PER_REGION = 8n;

/** The rows that some regions touch, by location and then in address order. */
export async function byteRows(
  regions: EvaluatedRegion[],
  state: Machine.State,
  derivations: Derivations,
): Promise<ByteRow[]> {
  // A virtual region shares its bytes with no other, so it has rows of its own.
  const locations = new Map<string | number, Map<bigint, ByteRow>>();
  for (const { extent, index } of regions) {
    const key = extent.computed ? index : extent.location;
    const rows = locations.get(key) ?? new Map<bigint, ByteRow>();
    locations.set(key, rows);
    for (const { number, from, to, omitted } of piecesOf(extent)) {
      const row =
        rows.get(number) ?? (await readRow(extent, number, state, derivations));
      rows.set(number, row);
      row.spans.push({ region: index, from, to });
      if (omitted) row.omitted = showInteger(omitted, 4);
    }
  }
  return [...locations.values()].flatMap((rows) =>
    [...rows].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row),
  );
}

function* piecesOf({ location, slot, offset, length }: Extent): Generator<{
  number: bigint;
  from: number;
  to: number;
  omitted: bigint;
}> {
  if (length === 0n) return;
  const start = slot * WORD_SIZE + offset;
  const [first, last] = [start / WORD_SIZE, (start + length - 1n) / WORD_SIZE];
  const lastShown =
    last - first < ROWS_PER_REGION ? last : first + ROWS_PER_REGION - 1n;
  for (let row = first; row <= lastShown; row++) {
    yield {
      number: hasSlots(location) ? BigInt.asUintN(256, row) : row,
      from: row === first ? Number(start % WORD_SIZE) : 0,
      to: row === last ? Number((start + length - 1n) % WORD_SIZE) + 1 : 32,
      omitted: row === lastShown ? last - row : 0n,
    };
  }
}

async function readRow(
  { location, computed }: Extent,
  number: bigint,
  state: Machine.State,
  derivations: Derivations,
): Promise<ByteRow> {
  const [slot, offset] = hasSlots(location)
    ? [number, 0n]
    : [0n, number * WORD_SIZE];
  const data = await readExtent(
    { location, slot, offset, length: WORD_SIZE, computed },
    state,
  );
  const label = hasSlots(location)
    ? `${location === "stack" ? "depth" : "slot"} ${showInteger(slot, 4)}`
    : `offset ${showInteger(offset, 4)}`;
  return {
    location,
    label: computed
      ? `${label} of ${counted(computed.length, "computed byte")}`
      : label,
    derivation: derivations.describe(slot),
    digits: data.toHex().slice(2),
    spans: [],
  };
}
