import { isMap, isNode, isScalar, isSeq, parseDocument, type Node } from "yaml";
import type { Outline, Span } from "./outline.ts";
import { MAX_TEXT_DEPTH, TextError, tooDeep } from "./syntax-error.ts";

export function parseYaml(text: string): { value: unknown; outline: Outline } {
  const parsed = parseDocument(text, {
    prettyErrors: false,
    logLevel: "error",
  });
  const [error] = parsed.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(error.pos[0]);
  if (error) throw new TextError(error.message, error.pos[0]);
  if (!parsed.contents)
    throw new TextError("there is no value here, only comments", 0);
  const outline = outlineNode(parsed.contents, text, 0);
  try {
    // Aliases can make a value circular; JSON data never is.
    return { value: JSON.parse(JSON.stringify(parsed.toJS())), outline };
  } catch (cause) {
    throw new TextError(
      `the YAML aliases cannot be expanded: ${(cause as Error).message.split("\n")[0]}`,
      0,
    );
  }
}

function outlineNode(node: Node, text: string, depth: number): Outline {
  const span = spanOf(node, text);
  if (depth > MAX_TEXT_DEPTH) throw tooDeep(span.from);
  if (isSeq<Node>(node)) {
    const items = node.items.map(
      (item, index) =>
        [String(index), outlineNode(item, text, depth + 1)] as const,
    );
    return { ...span, children: new Map(items) };
  }
  if (!isMap(node)) return span;
  const children = new Map<string, Outline>();
  for (const { key, value } of node.items) {
    if (!isScalar(key))
      throw new TextError("a key must be plain text", span.from);
    const member = outlineNode(isNode(value) ? value : key, text, depth + 1);
    children.set(String(key.value), { ...member, key: spanOf(key, text) });
  }
  return { ...span, children };
}

/** A block's range runs on over the line break that ends it. */
function spanOf(node: Node, text: string): Span {
  const from = node.range?.[0] ?? 0;
  let to = node.range?.[1] ?? 0;
  while (to > from && /\s/.test(text[to - 1])) to--;
  return { from, to };
}
