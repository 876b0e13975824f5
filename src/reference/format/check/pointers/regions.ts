import type { Part } from "../part.ts";
import { checkExpression } from "./expressions.ts";
import { fault, noSlot } from "./needs.ts";
import type { StaticScope } from "./scope.ts";

const PROPERTIES = ["slot", "offset", "length"];
const SLICES: unknown[] = ["memory", "calldata", "returndata", "code"];

/** The name comes last: inside its own properties, it still means an earlier region. */
export function checkRegion(region: Part, scope: StaticScope): void {
  const hasSlot = !SLICES.includes(region.get("location")?.value);
  const lookups = new Map<string, Part[]>();
  for (const property of PROPERTIES) {
    const found: Part[] = [];
    checkExpression(region.get(property), scope, found);
    if (found.length > 0) lookups.set(property, found);
    for (const lookup of found) {
      if (!hasSlot && lookup.key === ".slot")
        fault(lookup, "no-such-property", noSlot("~this"), scope);
    }
  }
  if (lookups.size > 0)
    checkCircles(lookups, hasSlot && !region.has("length"), scope);
  const name = region.get("name")?.text;
  if (name !== undefined) scope.regions.add(name, hasSlot);
}

/** Follows the lookups in the evaluator's order, to blame the same one. */
function checkCircles(
  lookups: Map<string, Part[]>,
  defaultLength: boolean,
  scope: StaticScope,
): void {
  const states = new Map<string, "pending" | "done">();
  const follow = (property: string, asker?: Part): void => {
    if (states.get(property) === "pending") {
      const how =
        defaultLength && asker!.key === ".length"
          ? ", since the default `length` comes from `offset`"
          : "";
      fault(
        asker!,
        "circular-reference",
        `this region's \`${property}\` depends on itself${how}`,
        scope,
      );
    }
    if (states.has(property)) return;
    states.set(property, "pending");
    if (property === "length" && defaultLength) follow("offset", asker);
    for (const lookup of lookups.get(property) ?? [])
      follow(String(lookup.key).slice(1), lookup);
    states.set(property, "done");
  };
  for (const property of PROPERTIES) follow(property);
}
