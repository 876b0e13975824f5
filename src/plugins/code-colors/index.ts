import type { Plugin } from "@docusaurus/types";
import type { Code, Root } from "mdast";
import { relative } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { addGrammar, colorsOf, grammarOf } from "../../models/colors/prism.ts";
import { readAttributes } from "../mdx/fence-attributes.ts";
import { originOf } from "../mdx/origin.ts";

// eslint-disable-next-line @typescript-eslint/no-require-imports
addGrammar(() => require("prismjs/components/prism-bash"));

/** Hands each fence's colours and title to `src/theme/MDXComponents/Code.tsx`. */
export function remarkCodeColors(): (tree: Root, page: VFile) => void {
  return (tree, page) =>
    visit(tree, "code", (fence) => {
      const language = fence.lang ?? "text";
      if (!grammarOf(language)) throw unknownLanguage(fence, page);
      const hProperties = {
        colors: JSON.stringify(colorsOf(fence.value, language)),
        title: readAttributes(fence.meta ?? "").title,
      };
      fence.data = Object.assign(fence.data ?? {}, { hProperties });
    });
}

function unknownLanguage({ lang, position }: Code, page: VFile): Error {
  const path = relative(".", page.path);
  return new Error(
    `${originOf(path, String(page), position!.start.line)}: There is no grammar for "${lang}". Mark the fence as text, or add one in src/plugins/code-colors/.`,
  );
}

/** The classic theme would load Prism on every page, for code blocks that the site does not use. */
export function withoutThemePrism(): Plugin {
  const setUp =
    require.resolve("@docusaurus/theme-classic/lib/prism-include-languages.js");
  return {
    name: "without-theme-prism",
    configureWebpack: () => ({
      resolve: { alias: { [setUp.replace(/\.js$/, "")]: false } },
    }),
  };
}
