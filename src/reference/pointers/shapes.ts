// The evaluator leaves validation to `validate`, and checks only as much as it
// takes to name the place of a malformed part instead of crashing on it.
import { PointerError } from "./errors.ts";
import type { Place } from "./place.ts";

export function requireObject(value: unknown, place: Place): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value))
    return;
  throw new PointerError("invalid-pointer", "an object is needed here", place);
}

export function requireList(
  value: unknown,
  place: Place,
  length?: number,
): void {
  if (Array.isArray(value) && (length === undefined || value.length === length))
    return;
  const wanted = length === undefined ? "a list" : `a list of ${length}`;
  throw new PointerError("invalid-pointer", `${wanted} is needed here`, place);
}
