import type { RootContent } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";
import { wordsOf } from "../examples/meta.ts";
import {
  attributesOf,
  claimId,
  elementOf,
  slugOf,
} from "../shared/elements.ts";
import { replacing, type Transformer } from "../shared/replace.ts";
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
export function remarkPointerWidgets(): Transformer {
  return replacing(replace);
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
