import type { Parent, Root, RootContent } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";
import { relative } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { wordsOf } from "../examples/meta.ts";
import { claimId, elementOf, slugOf } from "../shared/elements.ts";
import { originOf } from "../shared/origin.ts";
import { runWidget } from "./run.ts";
import {
  fromExample,
  fromFence,
  fromFile,
  fromPreset,
  type Described,
} from "./scenarios.ts";

type Attributes = Record<string, string | undefined>;

/**
 * Evaluates each pointer widget while its page is compiled, so that the result
 * is in the HTML and a wrong one fails the build. It runs after the examples plugin.
 */
export function remarkPointerWidgets(): (
  tree: Root,
  file: VFile,
) => Promise<void> {
  return async (tree, file) => {
    const found: [RootContent, Parent][] = [];
    visit(
      tree,
      ["code", "mdxJsxFlowElement"],
      (node, _index, parent) => void found.push([node as RootContent, parent!]),
    );
    const ids = new Set<string>();
    for (const [node, parent] of found) {
      try {
        const replacement = await replace(node, ids);
        if (replacement)
          parent.children.splice(
            parent.children.indexOf(node),
            1,
            ...replacement,
          );
      } catch (cause) {
        const place = originOf(
          relative(".", file.path),
          String(file),
          node.position!.start.line,
        );
        throw new Error(`${place}: ${(cause as Error).message}`, { cause });
      }
    }
  };
}

async function replace(
  node: RootContent,
  ids: Set<string>,
): Promise<RootContent[] | undefined> {
  if (node.type === "code" && /^scenario\b/.test(node.meta ?? "")) {
    return [
      await widgetOf(
        fromFence(node.value),
        Object.fromEntries(wordsOf(node.meta!)),
        ids,
      ),
    ];
  }
  if (node.type !== "mdxJsxFlowElement") return undefined;
  const attributes = attributesOf(node);
  if (node.name === "PointerWidget") {
    const { file, preset } = attributes;
    const described = file ? fromFile(file) : fromPreset(preset!);
    return [await widgetOf(described, attributes, ids)];
  }
  if (node.name !== "Example" || !attributes.state) return undefined;

  const described = fromExample(attributes.text!, attributes.state);
  if (described.pointerText)
    return [await widgetOf(described, attributes, ids)];
  const inContext = {
    id: `${attributes.id}-running`,
    title: "That example, at work in a pointer",
  };
  return [node, await widgetOf(described, inContext, ids)];
}

async function widgetOf(
  described: Described,
  attributes: Attributes,
  ids: Set<string>,
): Promise<MdxJsxFlowElement> {
  const title = attributes.title ?? described.title;
  const id = claimId(
    attributes.id ??
      `pointer-${slugOf(attributes.preset ?? title ?? "example")}`,
    ids,
  );
  return elementOf("PointerWidget", {
    id,
    title,
    data: await runWidget(described, attributes.error),
  });
}

function attributesOf({ attributes }: MdxJsxFlowElement): Attributes {
  return Object.fromEntries(
    attributes.flatMap((each) =>
      each.type === "mdxJsxAttribute"
        ? [[each.name, each.value as string]]
        : [],
    ),
  );
}
