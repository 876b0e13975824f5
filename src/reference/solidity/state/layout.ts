import type { Resources, Type } from "../../format/index.ts";
import { widthOf } from "../../values/fixed-width.ts";
import { resolve } from "../../values/types.ts";

export type Types = Resources["types"];

/** Where a struct's member is: slots from the struct's first, and bytes from the low end. */
export interface Placed {
  member: Type.Member;
  slot: bigint;
  offset: number;
}

/** How many bytes a value type takes in storage. Any other type takes whole slots. */
export function packedWidth(
  specifier: Type.Specifier,
  types: Types,
): number | undefined {
  const { type } = resolve(specifier, types);
  return type.kind === "function" && !type.external ? 8 : widthOf(type);
}

/** How many slots a type takes in place, without what it keeps at a hash. */
export function slotsOf(specifier: Type.Specifier, types: Types): bigint {
  const { type } = resolve(specifier, types);
  if (type.kind === "struct") {
    const { slot, member } = placeMembers(type, types).at(-1)!;
    return slot + slotsOf(member.type, types);
  }
  return type.kind === "array" && type.count !== undefined
    ? slotsOfItems(type.contains.type, BigInt(type.count), types)
    : 1n;
}

/** How many slots an array's items take. Narrow ones share a slot. */
export function slotsOfItems(
  item: Type.Specifier,
  count: bigint,
  types: Types,
): bigint {
  const width = packedWidth(item, types);
  if (width === undefined) return count * slotsOf(item, types);
  const perSlot = BigInt(Math.floor(32 / width));
  return (count + perSlot - 1n) / perSlot;
}

const placed = new WeakMap<Type, Placed[]>();

/** Solidity's rule: a value shares the slot of the one before it if it fits. */
export function placeMembers(
  struct: Type.Of<"struct">,
  types: Types,
): Placed[] {
  if (placed.has(struct)) return placed.get(struct)!;
  let [slot, used] = [0n, 0];
  const places = struct.contains.map((member) => {
    const width = packedWidth(member.type, types) ?? 32;
    if (used + width > 32) [slot, used] = [slot + 1n, 0];
    const place = { member, slot, offset: used };
    slot += slotsOf(member.type, types) - 1n;
    used += width;
    return place;
  });
  placed.set(struct, places);
  return places;
}
