import type { DecodedStorage } from "../reference/solidity/test-files/storage.ts";
import type { ValueNode } from "../reference/values/index.ts";
import { toJson } from "../reference/values/json.ts";
import { truncatedIn } from "../reference/values/node.ts";

/** What `state --json` prints for a file. */
export function fieldsOf({
  variables,
  constants,
  unexplained,
}: DecodedStorage): object {
  const functions = variables
    .flatMap(functionsIn)
    .map((node) => [node.id, toJson(node)]);
  const inHex = variables.map(withFunctionsInHex);
  const truncated = inHex
    .flatMap(truncatedIn)
    .map((node) => [node.id, startOf(node)]);
  return {
    variables: plain(inHex),
    ...(truncated.length > 0 && { truncated: Object.fromEntries(truncated) }),
    ...(functions.length > 0 && { functions: Object.fromEntries(functions) }),
    ...(constants.length > 0 && { constants: plain(constants) }),
    ...(unexplained.length > 0 && { unexplained: plain(unexplained) }),
  };
}

function plain(nodes: ValueNode[]): object {
  return Object.fromEntries(nodes.map((node) => [node.label, toJson(node)]));
}

/** In `variables` a truncated value is only `{omitted}`, so that its start cannot pass for all of it. */
function startOf({ page, ...node }: ValueNode): object {
  return { length: page!.total, shown: page!.shown, first: toJson(node) };
}

function functionsIn(node: ValueNode): ValueNode[] {
  return node.type?.kind === "function"
    ? [node]
    : (node.children ?? []).flatMap(functionsIn);
}

/** Programs read a function in `variables` as hex, so its name has a field of its own. */
function withFunctionsInHex(node: ValueNode): ValueNode {
  const { type, bytes, children } = node;
  if (children) return { ...node, children: children.map(withFunctionsInHex) };
  return type?.kind === "function" && bytes
    ? { ...node, value: bytes, problem: undefined }
    : node;
}
