import type { Parent, Root, RootContent } from "mdast";
import { relative } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { wordsOf } from "../examples/meta.ts";
import { claimId, elementOf, slugOf } from "../shared/elements.ts";
import { originOf } from "../shared/origin.ts";
import { fromPreset, runWidget } from "./run.ts";

/** What a page says about a widget. */
interface Described {
  text: string;
  source?: string;
  words: Record<string, string | undefined>;
}

/**
 * Decodes each fence ```yaml value title="..." [problems=N] and each
 * `<ValueWidget preset="NAME" />` while its page is compiled.
 */
export function remarkValueWidgets(): (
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
        const described = describe(node);
        if (described)
          parent.children[parent.children.indexOf(node)] = await widgetOf(
            described,
            ids,
          );
      } catch (cause) {
        const { line } = node.position!.start;
        const place = originOf(relative(".", file.path), String(file), line);
        throw new Error(`${place}: ${(cause as Error).message}`, { cause });
      }
    }
  };
}

function describe(node: RootContent): Described | undefined {
  if (node.type === "code" && /^value\b/.test(node.meta ?? ""))
    return { text: node.value, words: Object.fromEntries(wordsOf(node.meta!)) };
  if (node.type !== "mdxJsxFlowElement" || node.name !== "ValueWidget") return;
  const words = Object.fromEntries(
    node.attributes.flatMap((each) =>
      each.type === "mdxJsxAttribute"
        ? [[each.name, each.value as string]]
        : [],
    ),
  );
  return { ...fromPreset(words.preset), words };
}

async function widgetOf(
  { text, source, words }: Described,
  ids: Set<string>,
): Promise<RootContent> {
  const { title, preset, problems = "0" } = words;
  const id = words.id ?? `value-${slugOf(preset ?? title ?? "example")}`;
  const data = await runWidget(text, Number(problems));
  return elementOf("ValueWidget", {
    id: claimId(id, ids),
    title,
    text,
    source,
    data,
  });
}
