import type { Root } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { claimId, elementOf, importDefault } from "../shared/elements.ts";
import { errorAt } from "../shared/replace.ts";
import { pictureOf } from "./pictures.ts";

const COMPONENT = "@site/src/components/ProgramViewer/index.tsx";
const ATTRIBUTES = ["program", "moment", "title", "by"];
const UNITS = ["instruction", "range", "line"];

/**
 * Gives each `<ProgramViewer program="NAME" [moment] [title] [by] />` the moment
 * that it opens on. Only the pages that have one import the component.
 */
export function remarkProgramViewers(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const ids = new Set<string>();
    visit(tree, "mdxJsxFlowElement", (node) => {
      if (node.name !== "ProgramViewer") return;
      try {
        Object.assign(node, resolve(node, ids));
      } catch (cause) {
        throw errorAt(file, node.position!.start.line, cause);
      }
    });
    if (ids.size > 0)
      tree.children.push(importDefault("ProgramViewer", COMPONENT));
  };
}

function resolve(node: MdxJsxFlowElement, ids: Set<string>): MdxJsxFlowElement {
  const words: Record<string, string | undefined> = {};
  for (const each of node.attributes) {
    if (
      each.type !== "mdxJsxAttribute" ||
      !ATTRIBUTES.includes(each.name) ||
      typeof each.value !== "string"
    )
      throw new Error(
        `A ProgramViewer takes ${ATTRIBUTES.join(", ")}, each as text in quotes.`,
      );
    words[each.name] = each.value;
  }
  const { program, moment, title, by } = words;
  if (by !== undefined && !UNITS.includes(by))
    throw new Error(`by="${by}" is none of ${UNITS.join(", ")}.`);
  const data = pictureOf(program, moment);
  const id = claimId(`program-${program}`, ids);
  return elementOf("ProgramViewer", { id, program, title, by, data });
}
