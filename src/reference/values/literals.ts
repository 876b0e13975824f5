import type { Pointer, Value as Quantity } from "../format/index.ts";
import type { Value } from "../pointers/index.ts";
import { hasSlots } from "../pointers/read.ts";
import type { EvaluatedRegion } from "../pointers/scope.ts";
import type { ValueRegion } from "./node.ts";

/** An expression that gives the value back, with its sort and width. */
export function literal(value: Value): Pointer.Expression {
  if (typeof value !== "bigint")
    return value.length > 0 ? value.toHex() : { "~concat": [] };
  const written = quantity(value);
  // Hex with an even number of digits would be bytes.
  return typeof written === "string" && written.length % 2 === 0
    ? `0x0${written.slice(2)}`
    : written;
}

function quantity(value: bigint): Quantity {
  return value < 1n << 48n ? Number(value) : `0x${value.toString(16)}`;
}

/** Where a region's bytes are in the state that was viewed. */
export function plainRegion({ name, extent }: EvaluatedRegion): ValueRegion {
  // This runs for every value, and assignment is several times as fast as spreading.
  const region = (name === undefined ? {} : { name }) as ValueRegion;
  region.location = extent.location;
  if (hasSlots(extent.location)) region.slot = quantity(extent.slot);
  if (extent.computed) region.expression = literal(extent.computed);
  region.offset = quantity(extent.offset);
  region.length = quantity(extent.length);
  return region;
}

/** A pointer that produces the region again, without what it was worked out from. */
export function restated(name: string, region: EvaluatedRegion): Pointer {
  const { slot, offset, length } = region.values;
  const { location, computed } = region.extent;
  return {
    name,
    location,
    ...(computed && { expression: literal(computed) }),
    ...(slot !== undefined && { slot: literal(slot) }),
    offset: literal(offset),
    length: literal(length),
  } as Pointer;
}
