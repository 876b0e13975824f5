import type { Pointer } from "../../format/index.ts";
import { WORD_SIZE } from "../data.ts";
import { PointerError } from "../errors.ts";
import { evaluate } from "../expressions/evaluate.ts";
import { toInteger, type Value } from "../expressions/value.ts";
import { inside, type Place } from "../place.ts";
import { createScope, type Scope } from "../scope.ts";

export type Property = "slot" | "offset" | "length";

/** A region's properties as they were evaluated. Only segments have a slot. */
export interface Values {
  slot: Value | undefined;
  offset: Value;
  length: Value;
}

/** A region whose properties are being worked out. */
export interface Draft {
  readonly region: Pointer.Region;
  readonly place: Place;
  readonly values: Record<Property, Value | "pending" | undefined>;
}

/** Evaluates a region's properties, which may refer to each other through `~this`. */
export function evaluateProperties(
  region: Pointer.Region,
  outer: Scope,
  place: Place,
): Values {
  const values = { slot: undefined, offset: undefined, length: undefined };
  const draft: Draft = { region, place, values };
  const scope = createScope(
    outer.evaluation,
    outer.variables,
    outer.templates,
    draft,
  );
  evaluateProperty(draft, "slot", scope, place);
  evaluateProperty(draft, "offset", scope, place);
  evaluateProperty(draft, "length", scope, place);
  return draft.values as Values;
}

/**
 * Evaluates a property the first time that it is asked for, so no order has to
 * be planned. Being asked again before the answer is known means a circle.
 */
export function evaluateProperty(
  draft: Draft,
  property: Property,
  scope: Scope,
  asker: Place,
): Value | undefined {
  const known = draft.values[property];
  if (known === "pending") {
    throw new PointerError(
      "circular-reference",
      `this region's \`${property}\` depends on itself`,
      asker,
    );
  }
  if (known !== undefined) return known;

  draft.values[property] = "pending";
  const expression = (draft.region as Pointer.Segment)[property];
  const value =
    expression === undefined
      ? defaultOf(draft, property, scope, asker)
      : evaluate(expression, scope, inside(draft.place, property));
  draft.values[property] = value;
  return value;
}

/** A segment starts at byte 0, and runs to the end of the slot that it starts in. */
function defaultOf(
  draft: Draft,
  property: Property,
  scope: Scope,
  asker: Place,
): Value | undefined {
  const { location } = draft.region;
  const required = hasSlots(location) === (property === "slot");
  if (required) {
    throw new PointerError(
      "invalid-pointer",
      `a ${location} region needs \`${property}\``,
      draft.place,
    );
  }
  if (property === "slot") return undefined;
  if (property === "offset") return 0n;
  const offset = evaluateProperty(draft, "offset", scope, asker);
  return (
    WORD_SIZE - (toInteger(offset!, scope.evaluation.budget, asker) % WORD_SIZE)
  );
}

export function hasSlots(
  location: Pointer.Location,
): location is Pointer.Segment["location"] {
  return (
    location === "storage" || location === "stack" || location === "transient"
  );
}
