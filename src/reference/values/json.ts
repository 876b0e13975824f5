import type { ValueNode } from "./node.ts";

export type ValueJson =
  string | boolean | ValueJson[] | { [key: string]: ValueJson };

/**
 * A tree's values alone. Decode with `whole` first: a node that is only a page
 * gives `{omitted}` with its length, so that a part never passes for the whole.
 */
export function toJson(node: ValueNode): ValueJson {
  const { type, value, bytes, children, page } = node;
  if (page) return { omitted: page.total };
  if (children) {
    return type?.kind === "array" || type?.kind === "tuple"
      ? children.map(toJson)
      : Object.fromEntries(
          children.map((child) => [child.label, toJson(child)]),
        );
  }
  if (value !== undefined) return value;
  return bytes === undefined ? { problem: node.problem! } : { bytes };
}
