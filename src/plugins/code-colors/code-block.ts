import { colorsOf } from "../../models/colors/prism.ts";
import { element } from "../mdx/markdown.ts";

/** Stands for a fence in MDX that a page imports, which Docusaurus compiles without our plugins. */
export function codeBlock(
  language: string,
  code: string,
  title?: string,
): string {
  const text = code.trimEnd();
  return element("CodeBlock", {
    title,
    text,
    colors: colorsOf(text, language),
  });
}
