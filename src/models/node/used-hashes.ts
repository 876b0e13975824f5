import { Data } from "../../reference/pointers/index.ts";
import type { NodeTrace } from "../../reference/programs/index.ts";
import type { Preimages } from "../../reference/values/index.ts";

/** A member or an item lies a little past its hash. Two unrelated hashes are never this near. */
const NEAR = 64n;

/**
 * For each address, the hashes that led to a slot that was used there. Any
 * other hash could pass for a key that its mapping never had.
 */
export function usedHashes(trace: NodeTrace): (address: string) => Preimages {
  const newestFirst = [...trace.preimages()].reverse();
  const known = new Map<string, Preimages>();
  return (address) => {
    if (!known.has(address))
      known.set(address, leadingTo(trace.slotsOf(address), newestFirst));
    return known.get(address)!;
  };
}

/** In nested mappings, one hash is the slot inside the next, so the newest are tried first. */
export function leadingTo(
  slots: bigint[],
  newestFirst: [bigint, Uint8Array][],
): Preimages {
  const areas = new Set(slots.map((slot) => slot >> NEAR));
  const used = newestFirst.filter(([hash, input]) => {
    const area = hash >> NEAR;
    if (!areas.has(area) && !areas.has(area + 1n)) return false;
    areas.add(Data.fromBytes(input.subarray(-32)).asUint() >> NEAR);
    return true;
  });
  return new Map(used.reverse());
}
