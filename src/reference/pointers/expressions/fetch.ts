import type { Pointer } from "../../format/index.ts";
import type { Place } from "../place.ts";
import { readExtent } from "../read.ts";
import type { Evaluation, Scope } from "../scope.ts";
import type { Request } from "../task.ts";

/**
 * Asks the machine for all that an expression, or a region's expressions, will
 * `~read`. An expression has no branches and produces no regions, so this is
 * known beforehand, and evaluating it then never has to wait.
 */
export function fetchReads(
  part: Pointer.Expression | Pointer.Region,
  { evaluation }: Scope,
  place: Place,
): Request | undefined {
  if (typeof part !== "object" || part === null) return undefined;
  const { namesRead } = evaluation;
  let names = namesRead.get(part);
  if (!names) namesRead.set(part, (names = findReads(part)));
  return names.length > 0 ? fetchRegions(names, evaluation, place) : undefined;
}

function fetchRegions(
  names: string[],
  { output, fetched, budget }: Evaluation,
  place: Place,
): Request {
  return async (state) => {
    for (const name of names) {
      // An unknown name is left for `evaluateRead`, which knows its exact place.
      const region = output.latest(name);
      if (!region || fetched.has(region)) continue;
      budget.spendBytes(region.extent.length, place);
      fetched.set(region, await readExtent(region.extent, state));
    }
  };
}

/** The operand of each `~read`, however deep. A set may grow while it is walked. */
function findReads(root: object): string[] {
  const names: string[] = [];
  const parts = new Set([root]);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      if (key === "~read") names.push(value);
      else if (typeof value === "object" && value !== null) parts.add(value);
    }
  }
  return names;
}
