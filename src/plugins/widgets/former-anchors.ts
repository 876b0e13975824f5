import type { Root } from "mdast";
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { parse } from "yaml";
import { GENERATED } from "../generated-files.ts";
import { attributesOf, elementOf } from "../mdx/elements.ts";

const TABLE = "spec/former-anchors.yaml";

/** By page, and then by former anchor, the anchor that the example has now. */
const table: Record<string, Record<string, string>> = parse(
  readFileSync(TABLE, "utf8"),
);

/** Puts an empty element before a recaptioned example, so that old links still lead to it. */
export function keepFormerAnchors(tree: Root, file: VFile): void {
  const page = relative(`${GENERATED}/spec`, file.path)
    .replaceAll(sep, "/")
    .replace(/\.mdx$/, "");
  for (const [former, current] of Object.entries(table[page] ?? {})) {
    const anchor = elementOf("div", { id: former, className: "former-anchor" });
    let placed = false;
    visit(tree, "mdxJsxFlowElement", (node, index, parent) => {
      if (placed || attributesOf(node).id !== current) return;
      parent!.children.splice(index!, 0, anchor);
      placed = true;
    });
    if (!placed)
      throw new Error(
        `${TABLE}: ${page} has no example ${current}. If its caption has changed, put its new anchor there.`,
      );
  }
}
