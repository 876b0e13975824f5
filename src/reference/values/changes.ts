import type { ValueNode } from "./node.ts";

/**
 * The ids of the nodes that differ between two decodings, and of those above
 * them. Decode both with the same `pages`: what neither shows is not compared.
 */
export function changedIds(
  before: readonly ValueNode[],
  after: readonly ValueNode[],
): string[] {
  const earlier = new Map(before.map((node) => [node.id, node]));
  return after.flatMap((node) => {
    const old = earlier.get(node.id);
    if (!old) return [node.id];
    const closed = old.page?.shown === 0;
    const below = closed
      ? []
      : changedIds(old.children ?? [], node.children ?? []);
    const same = old.bytes === node.bytes && sizeOf(old) === sizeOf(node);
    return same && below.length === 0 ? [] : [node.id, ...below];
  });
}

function sizeOf({ page, children }: ValueNode): string {
  return page?.total ?? String(children?.length);
}
