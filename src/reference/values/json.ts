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
      : toObject(children);
  }
  if (value !== undefined && node.problem === undefined) return value;
  return bytes === undefined ? { problem: node.problem! } : { bytes };
}

/** A key that is not valid text goes by its hex, which may be another key's text. Both are kept. */
function toObject(children: ValueNode[]): ValueJson {
  const entries = new Map<string, ValueJson>();
  for (const child of children) {
    let name = child.label;
    while (entries.has(name)) name += ` (${child.id.split("/").at(-1)})`;
    entries.set(name, toJson(child));
  }
  return Object.fromEntries(entries);
}
