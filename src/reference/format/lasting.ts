import type { JsonObject } from "./objects.ts";

const LASTING = ["storage", "transient", "code"];

/**
 * Whether the pointer with these parts is right at every step of a program. One
 * that uses the stack or memory is right only where its context holds.
 */
export function isLasting(parts: Iterable<JsonObject>): boolean {
  const stored = Array.from(parts, ({ location }) => location)
    .filter((location) => typeof location === "string")
    .filter((location) => location !== "virtual");
  return stored.length > 0 && stored.every((each) => LASTING.includes(each));
}
