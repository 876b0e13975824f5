import type { Pointer } from "../../../reference/format/index.ts";
import type { Replay } from "../../../reference/programs/index.ts";
import { templateName } from "../../../reference/solidity/names.ts";
import {
  decode,
  decodeAll,
  type DecodeOptions,
  type ValueNode,
} from "../../../reference/values/index.ts";
import { callVariables } from "./arguments.ts";
import type { VariableGroup } from "./views.ts";

/** The variables of the context in force at a step, but for arguments and results. */
export async function decodeVariables(
  replay: Replay,
  step: number,
  given: Pick<DecodeOptions, "preimages" | "pages">,
): Promise<ValueNode[]> {
  const state = replay.trace.stateAt(step);
  const options = { ...given, state, resources: replay.info, templateName };
  const ids = new Set<string>();
  const moment = replay.at(step);
  const apart = callVariables(replay, moment).flatMap((one) => one.variables);
  const listed = moment.facts.variables.filter((one) => !apart.includes(one));
  const renamed = listed.map((variable) => {
    // A variable may shadow another of its name, but ids must differ.
    let { identifier = "" } = variable;
    while (ids.has(identifier)) identifier += "'";
    ids.add(identifier);
    return { ...variable, identifier };
  });
  return (await decodeAll(renamed, options)).map((node, index) => ({
    ...node,
    label: listed[index].identifier ?? "",
  }));
}

/** The innermost call's results and arguments, each read in the state that holds it. */
export async function decodeCall(
  replay: Replay,
  step: number,
  given: Pick<DecodeOptions, "preimages" | "pages">,
): Promise<VariableGroup[]> {
  const groups: VariableGroup[] = [];
  for (const call of callVariables(replay, replay.at(step))) {
    const { variables, ...group } = call;
    const state = replay.trace.stateAt(group.step);
    const options = { ...given, state, resources: replay.info, templateName };
    const noun = group.home === "results" ? "result" : "argument";
    const nodes = variables.map(async (variable, index) => {
      // No variable can have this id, so the pages of two values never mix.
      const identifier = `(${noun} ${index + 1})`;
      const node = await decode({ ...variable, identifier }, options);
      return { ...node, label: variable.identifier ?? identifier };
    });
    groups.push({ ...group, nodes: await Promise.all(nodes) });
  }
  return groups;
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
