import type { Pointer } from "../../reference/format/index.ts";
import { positionOf, type Position } from "../../reference/pointers/place.ts";
import type { Extent } from "../../reference/pointers/read.ts";
import { hasSlots } from "../../reference/pointers/read.ts";
import { visible } from "../../reference/pointers/scope.ts";
import type { Step } from "../../reference/pointers/steps.ts";
import { showBytes, showInteger, showValue } from "./show-value.ts";

/** A step in words, with backticks around code. */
export interface ToldStep {
  position: Position;
  text: string;
  variables: { name: string; text: string; sort: string }[];
  /** How many regions exist once this step is done. */
  regionCount: number;
  /** The region that the step produced, read or renamed. */
  region?: number;
}

/** Only the innermost are kept, since they are copied for each step. */
const MOST_VARIABLES = 24;

/** Puts a step into words, unless it would tell a reader nothing new. */
export function narrate(step: Step, regionCount: number): ToldStep | undefined {
  const text = tell(step);
  if (text === undefined) return undefined;
  return {
    position: positionOf(step.place),
    text,
    variables: [...visible(step.variables)]
      .slice(-MOST_VARIABLES)
      .map(([name, value]) => ({ name, ...showValue(value, 8) })),
    regionCount,
    region: "region" in step ? step.region.index : undefined,
  };
}

function tell(step: Step): string | undefined {
  switch (step.kind) {
    case "enter":
      return tellEntry(step.pointer);
    case "value": {
      const { text, sort } = showValue(step.value);
      const subject =
        typeof step.expression === "object"
          ? Object.keys(step.expression)[0]
          : step.expression;
      return `\`${String(subject).slice(0, 80)}\` gives \`${text}\` (${sort}).`;
    }
    case "read":
      return `Read region \`${step.name}\` from ${sourceOf(step.region.extent)}: \`${showBytes(step.data)}\`.`;
    case "define":
      return `\`${step.name}\` is now \`${showValue(step.value).text}\`, until this scope ends.`;
    case "item":
      return `Item ${step.index + 1n} of ${step.count}: \`${step.name}\` is ${step.index}.`;
    case "branch":
      if (step.taken === "then")
        return "The condition is not zero, so take `then`.";
      return step.taken
        ? "The condition is zero, so take `else`."
        : "The condition is zero and there is no `else`: no regions.";
    case "region":
      return `Produced ${step.name === undefined ? "a region" : `region \`${step.name}\``}: ${describeExtent(step.region.extent)}.`;
    case "rename":
      return `\`yields\` renames region \`${step.from}\` to \`${step.to}\`.`;
    default:
      return undefined;
  }
}

const sourceOf = ({ location, computed }: Extent): string =>
  computed ? "its computed bytes" : location;

function tellEntry(pointer: Pointer): string {
  if ("expression" in pointer)
    return "A virtual region: compute its bytes, then evaluate its properties.";
  if ("location" in pointer)
    return `A region of ${pointer.location}: evaluate its properties.`;
  if ("group" in pointer) return "A group: take its members in order.";
  if ("list" in pointer)
    return "A list: evaluate `count`, then `is` once for each index.";
  if ("if" in pointer) return "A conditional: evaluate `if`.";
  if ("define" in pointer)
    return "A scope: evaluate each definition, then `in`.";
  if ("template" in pointer) return `Go into template \`${pointer.template}\`.`;
  return "Declare these templates for `in`.";
}

export function describeExtent({
  location,
  slot,
  offset,
  length,
}: Extent): string {
  const start = hasSlots(location)
    ? ` slot ${showInteger(slot, 4)}, offset`
    : " offset";
  return `${location}${start} ${showInteger(offset, 4)}, length ${showInteger(length, 4)}`;
}
