import type { Materials } from "../../format/index.ts";
import type { AstNode, StandardOutput } from "../standard-json.ts";

/** What files and their contracts declare, by AST id. */
export function declarationsOf({
  sources = {},
}: StandardOutput): Map<number, AstNode> {
  const within = (node: AstNode): AstNode[] => [
    node,
    ...(node.nodes ?? []).flatMap(within),
  ];
  const nodes = Object.values(sources).flatMap(({ ast }) => within(ast));
  return new Map(nodes.map((node) => [node.id, node]));
}

/** The AST and ethdebug agree: both count UTF-8 bytes, and number the sources alike. */
export function rangeOf({ src }: AstNode): Materials.SourceRange {
  const [offset, length, id] = src.split(":").map(Number);
  return { source: { id }, range: { offset, length } };
}

/** The nodes directly under a node, whatever their fields are called. */
export function childrenOf(node: AstNode): AstNode[] {
  return Object.values(node)
    .flat()
    .filter((child): child is AstNode => !!(child as AstNode | null)?.nodeType);
}
