import type { Declaration } from "../language/syntax.ts";

/** A storage variable, `size` bytes long and `shift` bytes from its slot's low end. */
export interface Stored extends Declaration {
  slot: number;
  shift: number;
  size: number;
}

/**
 * Packs variables into slots from the low end. An array takes a whole slot for
 * its length. Its items take one each, from the hash of that slot's number on.
 */
export function layOut(declarations: Declaration[]): Stored[] {
  let [slot, used] = [0, 0];
  return declarations.map(({ name, type, span }) => {
    const size = type.kind === "array" ? 32 : type.bytes;
    if (used + size > 32) [slot, used] = [slot + 1, 0];
    used += size;
    return { name, type, span, slot, shift: used - size, size };
  });
}
