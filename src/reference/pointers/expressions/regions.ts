import type { Data } from "../data.ts";
import { PointerError, spellingHint } from "../errors.ts";
import type { Place } from "../place.ts";
import { evaluateProperty, type Property } from "../regions/draft.ts";
import type { Produced } from "../regions/output.ts";
import type { Scope } from "../scope.ts";
import { toInteger } from "./value.ts";

/** A property of a region, or its default, as an integer however it was written. */
export function evaluateLookup(
  property: Property,
  name: string,
  scope: Scope,
  place: Place,
): bigint {
  const value =
    name === "~this" && scope.draft
      ? evaluateProperty(scope.draft, property, scope, place)
      : findRegion(name, scope, place).values[property];
  if (value !== undefined)
    return toInteger(value, scope.evaluation.budget, place);
  throw new PointerError(
    "no-such-property",
    `\`${name}\` has no slot: its location is not made of words`,
    place,
  );
}

/** The bytes of a region that has already been produced. `fetchReads` got them. */
export function evaluateRead(name: string, scope: Scope, place: Place): Data {
  if (name === "~this" && scope.draft) {
    throw new PointerError(
      "circular-reference",
      "a region cannot be read to find out where it is",
      place,
    );
  }
  const region = findRegion(name, scope, place);
  const data = scope.evaluation.fetched.get(region)!;
  scope.evaluation.onStep?.({
    kind: "read",
    place,
    variables: scope.variables,
    region,
    name,
    data,
  });
  return data;
}

function findRegion(name: string, scope: Scope, place: Place): Produced {
  const region = scope.evaluation.output.latest(name);
  if (region) return region;
  const reason =
    name === "~this"
      ? "`~this` means nothing outside a region"
      : `no region named \`${name}\` comes before this${spellingHint(name)}`;
  throw new PointerError("unknown-region", reason, place);
}
