import type { Plugin } from "@docusaurus/types";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Puts `keep.js` in the head of each page, where it runs before any control is painted. */
export function earlyInput(): Plugin {
  const source = readFileSync(join(__dirname, "keep.js"), "utf8");
  const innerHTML = source.replace(/^\s*(\/\/.*)?\n|^ +/gm, "");
  return {
    name: "early-input",
    injectHtmlTags: () => ({ headTags: [{ tagName: "script", innerHTML }] }),
  };
}
