import type { Parent, Root, RootContent } from "mdast";
import { relative } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { originOf } from "./origin.ts";

export type Transformer = (tree: Root, file: VFile) => Promise<void>;

/** Gives what stands in a node's place, or nothing to leave it. `ids` are the anchors taken so far. */
type Replace = (
  node: RootContent,
  ids: Set<string>,
) => Promise<RootContent[] | undefined>;

/** Offers each fence and element of a page to `replace`, whose errors get the place to edit. */
export function replacing(replace: Replace): Transformer {
  return async (tree, file) => {
    const found: [RootContent, Parent][] = [];
    visit(
      tree,
      ["code", "mdxJsxFlowElement"],
      (node, _index, parent) => void found.push([node as RootContent, parent!]),
    );
    const ids = new Set<string>();
    for (const [node, { children }] of found) {
      try {
        const nodes = await replace(node, ids);
        if (nodes) children.splice(children.indexOf(node), 1, ...nodes);
      } catch (cause) {
        throw errorAt(file, node.position!.start.line, cause);
      }
    }
  };
}

export function errorAt(file: VFile, line: number, cause: unknown): Error {
  const place = originOf(relative(".", file.path), String(file), line);
  return new Error(`${place}: ${(cause as Error).message}`, { cause });
}
