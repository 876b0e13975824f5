import type { Problem } from "../problem.ts";
import { problemAt, ROOT, within, type ValuePath } from "./value-path.ts";

/**
 * How deep objects and lists may nest. Real documents stay under 50 levels,
 * and validation recurses, so the limit keeps it well inside the call stack.
 */
export const MAX_NESTING = 256;

/** The reason why a value is too deep to validate, if it is. */
export function nestingProblem(
  value: unknown,
  limit = MAX_NESTING,
): Problem | undefined {
  const keys = routePastLimit(value, limit)?.reverse();
  if (!keys) return undefined;

  // A cycle looks like endless depth, so it shows as a repeat along the route.
  const seen = new Set<unknown>();
  let place: ValuePath = ROOT;
  for (const key of keys) {
    seen.add(value);
    value = (value as Record<string, unknown>)[key];
    place = within(place, key);
    if (seen.has(value)) {
      const message = "this value contains itself, which JSON cannot express";
      return problemAt(place, "cyclic-value", message);
    }
  }
  const message = `objects and lists are nested more than ${limit} levels deep, which is the limit`;
  return problemAt(place, "too-deep", message);
}

/** The keys that lead to the first value past the limit, innermost first. */
function routePastLimit(value: unknown, room: number): string[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (room <= 0) return [];
  const keys = Array.isArray(value) ? value.keys() : Object.keys(value);
  for (const key of keys) {
    const member = (value as Record<string, unknown>)[key];
    const route = routePastLimit(member, room - 1);
    if (route) return [...route, String(key)];
  }
  return undefined;
}
