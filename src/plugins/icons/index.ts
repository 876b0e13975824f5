import type { Plugin } from "@docusaurus/types";
import { readFileSync } from "node:fs";

/** `npm run generate` draws them. */
export const ICONS_FILE = ".generated/icons.html";

/**
 * Puts the icons that every page needs into its HTML, for `<use href="#ID">`,
 * so that no page loads Font Awesome's run time for them.
 */
export function icons(): Plugin {
  return {
    name: "icons",
    injectHtmlTags: () => ({ postBodyTags: readFileSync(ICONS_FILE, "utf8") }),
  };
}
