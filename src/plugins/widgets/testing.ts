import { createProcessor } from "@mdx-js/mdx";
import { VFile } from "vfile";
import { attributesOf } from "../mdx/elements.ts";
import { remarkWidgets } from "./index.ts";

export const fence = (info: string, text: string): string =>
  `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

/** For tests: the widgets that a page's text becomes, each with its data spread in. */
export async function widgetsIn(
  value: string,
  path = "docs/page.mdx",
): Promise<object[]> {
  const file = new VFile({ path, value });
  const tree = createProcessor().parse(file);
  await remarkWidgets()(tree, file);
  return tree.children.flatMap((node) => {
    if (node.type !== "mdxJsxFlowElement") return [];
    const { data, ...attributes } = attributesOf(node);
    return { ...attributes, ...JSON.parse(data!) };
  });
}
