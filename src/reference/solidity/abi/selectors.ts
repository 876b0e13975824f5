import { Hash, Hex as Hexes } from "ox";
import type { Hex } from "./parameters.ts";

/** An event's first topic. */
export function topicOf(signature: string): Hex {
  return Hash.keccak256(Hexes.fromString(signature));
}

/** The four bytes that name a function or an error. */
export function selectorOf(signature: string): Hex {
  return topicOf(signature).slice(0, 10) as Hex;
}
