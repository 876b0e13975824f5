import type { Pointer } from "../../format/index.ts";
import type { Cursor } from "../cursor.ts";
import { Data, WORD_SIZE } from "../data.ts";
import { PointerError } from "../errors.ts";
import { toInteger, type Value } from "../expressions/value.ts";
import type { Place } from "../place.ts";
import type { Extent } from "../read.ts";
import type { Evaluation, StackHeights } from "../scope.ts";
import { hasSlots, type Values } from "./draft.ts";
import type { Produced } from "./output.ts";

/** Turns evaluated properties into a place in the state that is being viewed. */
export function locate(
  location: Pointer.Location,
  values: Values,
  { budget, stack }: Evaluation,
  place: Place,
): Extent {
  const slot = toInteger(values.slot ?? 0n, budget, place);
  const offset = toInteger(values.offset, budget, place);
  const length = toInteger(values.length, budget, place);
  switch (location) {
    case "stack":
      return followStack({ location, slot, offset, length }, stack, place);
    case "storage":
    case "transient":
      return { location, slot: BigInt.asUintN(256, slot), offset, length };
    case "memory":
    case "calldata":
    case "returndata":
    case "code":
      return { location, slot, offset, length };
  }
  throw new PointerError(
    "invalid-pointer",
    `unknown location \`${location}\``,
    place,
  );
}

/**
 * A pointer counts from the top of the stack as it was when observed. Each item
 * pushed since then has moved that item one deeper, and each pop one higher.
 */
function followStack(
  extent: Extent,
  { observed, current }: StackHeights,
  place: Place,
): Extent {
  const slot = extent.slot + extent.offset / WORD_SIZE + (current - observed);
  if (slot < 0n) {
    throw new PointerError(
      "stack-underflow",
      `stack slot ${extent.slot} has been popped`,
      place,
    );
  }
  const moved = { ...extent, slot, offset: extent.offset % WORD_SIZE };
  checkStackDepth(moved, current, place);
  return moved;
}

export function checkStackDepth(
  { slot, offset, length }: Extent,
  height: bigint,
  place: Place,
): void {
  const deepest = slot + (offset + length - 1n) / WORD_SIZE;
  if (length === 0n || deepest < height) return;
  throw new PointerError(
    "stack-underflow",
    `this reaches depth ${deepest} of a stack that is ${height} high`,
    place,
  );
}

/**
 * The region as a view hands it out. Most offsets and lengths are one of a few
 * small numbers, so the regions of a view share those through `small`.
 */
export function toCursorRegion(
  { name, values, extent }: Produced,
  small: Data[],
): Cursor.Region {
  const region = {} as Cursor.Segment;
  if (name !== undefined) region.name = name;
  region.location = extent.location as Cursor.Segment["location"];
  if (hasSlots(extent.location))
    region.slot = toData(extent.slot, values.slot, small);
  region.offset = toData(extent.offset, values.offset, small);
  region.length = toData(extent.length, values.length, small);
  return region;
}

/** Bytes keep their width, so that a hash which starts with zeros is still 32 long. */
function toData(
  number: bigint,
  evaluated: Value | undefined,
  small: Data[],
): Data {
  if (evaluated instanceof Data && evaluated.asUint() === number)
    return evaluated;
  if (number > WORD_SIZE) return Data.fromUint(number);
  return (small[Number(number)] ??= Data.fromUint(number));
}
