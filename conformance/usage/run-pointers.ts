import { validate, type Pointer } from "ethdebug-handbook/format";
import {
  dereference,
  PointerError,
  snapshotState,
  type Cursor,
} from "ethdebug-handbook/pointers";
import { isDeepStrictEqual } from "node:util";
import type {
  ExpectedRegion,
  Outcome,
  PointerVector,
  VectorFile,
} from "../vector.ts";

/** The ids of the vectors that give something other than what they expect. */
export async function failures({
  formatVersion,
  vectors,
}: VectorFile<PointerVector>): Promise<string[]> {
  const failed: string[] = [];
  for (const vector of vectors) {
    const actual = await run(vector, formatVersion);
    if (!isDeepStrictEqual(actual, vector.expected)) failed.push(vector.id);
  }
  return failed;
}

export async function run(
  vector: PointerVector,
  version: string,
): Promise<Outcome> {
  if (!validate("ethdebug/format/pointer", vector.pointer, { version }).valid) {
    return { outcome: "malformed", error: "invalid-pointer" };
  }
  try {
    const cursor = await dereference(vector.pointer as Pointer, {
      version,
      templates: vector.templates as Pointer.Templates,
      state: vector.observedState && snapshotState(vector.observedState),
    });
    const view = await cursor.view(snapshotState(vector.state));
    const regions: ExpectedRegion[] = [];
    for (const region of view.regions) {
      const bytes = await view.read(region);
      regions.push({ ...describe(region), bytes: bytes.toHex() });
    }
    return { outcome: "regions", regions };
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    const outcome = error.code === "limit-exceeded" ? "exhausted" : "failing";
    return { outcome, error: error.code };
  }
}

/** A place can be written in many ways. The vectors use the one with `offset` below 32. */
function describe(region: Cursor.Region): Omit<ExpectedRegion, "bytes"> {
  const hex = (number: bigint): string => `0x${number.toString(16)}`;
  const { name, location } = region;
  const offset = region.offset.asUint();
  const length = hex(region.length.asUint());
  const common = { ...(name && { name }), location, length };
  if (!("slot" in region)) return { ...common, offset: hex(offset) };
  const carried = region.slot.asUint() + offset / 32n;
  const slot = location === "stack" ? carried : carried % 2n ** 256n;
  return { ...common, slot: hex(slot), offset: hex(offset % 32n) };
}
