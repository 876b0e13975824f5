import type { RootContent } from "mdast";
import { wordsOf } from "../examples/meta.ts";
import {
  attributesOf,
  claimId,
  elementOf,
  slugOf,
} from "../shared/elements.ts";
import { replacing, type Transformer } from "../shared/replace.ts";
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
export function remarkValueWidgets(): Transformer {
  return replacing(async (node, ids) => {
    const described = describe(node);
    return described && [await widgetOf(described, ids)];
  });
}

function describe(node: RootContent): Described | undefined {
  if (node.type === "code" && /^value\b/.test(node.meta ?? ""))
    return { text: node.value, words: Object.fromEntries(wordsOf(node.meta!)) };
  if (node.type !== "mdxJsxFlowElement" || node.name !== "ValueWidget") return;
  const words = attributesOf(node);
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
