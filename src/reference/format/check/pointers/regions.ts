import type { Part } from "../part.ts";
import {
  checkExpression,
  integerIn,
  literalOf,
  widthOf,
} from "./expressions.ts";
import { fault, needBytes, noSlot } from "./needs.ts";
import type { StaticScope } from "./scope.ts";

const PROPERTIES = ["slot", "offset", "length"];
const SLICES: unknown[] = ["memory", "calldata", "returndata", "code"];

/** The name comes last: inside its own properties, it still means an earlier region. */
export function checkRegion(region: Part, scope: StaticScope): void {
  const location = region.get("location")?.value;
  const isSlice = SLICES.includes(location);
  // A scheme by itself has no `location`.
  const computed = location ? location === "virtual" : region.has("expression");
  const hasSlot = !isSlice && !computed;
  if (computed) checkComputed(region, scope);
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
    checkCycles(lookups, !isSlice && !region.has("length"), scope);
  const name = region.get("name")?.text;
  if (name !== undefined) scope.regions.add(name, hasSlot);
}

/** The bytes of a virtual region, and whether its fragment stays inside them. */
function checkComputed(region: Part, scope: StaticScope): void {
  const expression = region.get("expression");
  if (!expression) return;
  const lookups: Part[] = [];
  const sort = checkExpression(expression, scope, lookups);
  const wanted = `\`expression\` must give bytes, but ${integerIn(expression)}`;
  needBytes(sort, expression, wanted, scope);
  for (const lookup of lookups) {
    const message = "`expression` may name only earlier regions, not `~this`";
    fault(lookup, "circular-reference", message, scope);
  }

  const size = widthOf(expression);
  const least = (name: string): number => literalOf(region.get(name)) ?? 0;
  const end = least("offset") + least("length");
  if (size !== undefined && end > size) {
    const message = `this needs ${end} bytes, but \`expression\` gives ${size}`;
    fault(region, "fragment-past-end", message, scope);
  }
}

/** Follows the lookups in the evaluator's order, to blame the same one. */
function checkCycles(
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
        `this region's \`${property}\` depends on itself${how}: break the cycle by giving one property without \`~this\``,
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
