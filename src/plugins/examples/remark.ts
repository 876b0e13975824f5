import type { Code, Root } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { claimId, elementOf, slugOf } from "../shared/elements.ts";
import { loadFormat, type Format } from "../shared/load-format.ts";
import { errorAt } from "../shared/replace.ts";
import { judge, ExampleError } from "./judge.ts";
import { parseMeta, type ExampleMeta } from "./meta.ts";

/** Turns each fence with `schema=NAME` into an example, after checking its verdict. */
export function remarkExamples(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const format = await loadFormat();
    const ids = new Set<string>();
    visit(tree, "code", (node, index, parent) => {
      try {
        const meta = parseMeta(node.meta ?? "");
        if (meta)
          parent!.children[index!] = {
            ...exampleOf(node, meta, format, ids),
            position: node.position,
          };
      } catch (cause) {
        const below = cause instanceof ExampleError ? cause.line : 0;
        throw errorAt(file, node.position!.start.line + below, cause);
      }
    });
  };
}

function exampleOf(
  node: Code,
  meta: ExampleMeta,
  format: Format,
  ids: Set<string>,
): MdxJsxFlowElement {
  const { schema, problems } = judge(node, meta, format);
  return elementOf("Example", {
    id: claimId(meta.id ?? `example-${slugOf(meta.title ?? schema)}`, ids),
    schema,
    title: meta.title,
    syntax: node.lang!,
    text: node.value,
    problems: problems.length ? JSON.stringify(problems) : undefined,
    // The name of the machine state that a pointer is meant to be read against.
    state: meta.state,
  });
}
