import type { Pointer } from "../../../reference/format/index.ts";
import type { Replay } from "../../../reference/programs/index.ts";
import { templateName } from "../../../reference/solidity/names.ts";
import {
  decode,
  type DecodeOptions,
  type ValueNode,
} from "../../../reference/values/index.ts";
import type { VariableGroup } from "./views.ts";

/** The variables of the context in force at a step. */
export async function decodeVariables(
  replay: Replay,
  step: number,
  given: Pick<DecodeOptions, "preimages" | "pages">,
): Promise<ValueNode[]> {
  const state = replay.trace.stateAt(step);
  const options = { ...given, state, resources: replay.info, templateName };
  const nodes: ValueNode[] = [];
  const ids = new Set<string>();
  for (const variable of replay.at(step).facts.variables) {
    const { identifier: label = "" } = variable;
    // A variable may shadow another of its name, but ids must differ.
    let identifier = label;
    while (ids.has(identifier)) identifier += "'";
    ids.add(identifier);
    const node = await decode({ ...variable, identifier }, options);
    nodes.push({ ...node, label });
  }
  return nodes;
}

const HOMES = [
  "local",
  "storage",
  "transient",
  "code",
  "virtual",
  "nowhere",
] as const;

export function groupByHome(nodes: ValueNode[]): VariableGroup[] {
  const homes = nodes.map(homeOf);
  return HOMES.filter((home) => homes.includes(home)).map((home) => ({
    home,
    nodes: nodes.filter((_, index) => homes[index] === home),
  }));
}

/** The format does not tell locals from state. A local is found through what ends with the call. */
function homeOf(node: ValueNode): VariableGroup["home"] {
  // A constructor keeps its immutables in memory, but they are no locals.
  if (node.regions[0]?.name === "immutable") return "code";
  const location = firstLocation(node) ?? "nowhere";
  return HOMES.find((home) => home === location) ?? "local";
}

function firstLocation({
  regions,
  children = [],
}: ValueNode): Pointer.Location | undefined {
  return regions[0]?.location ?? children.map(firstLocation).find(Boolean);
}
