import type { Plugin } from "@docusaurus/types";
import { readGenerated } from "./generated-files.ts";

/**
 * Puts the icons that every page needs into its HTML, for `<use href="#ID">`,
 * so that no page loads Font Awesome's run time for them.
 */
export function icons(): Plugin {
  return {
    name: "icons",
    injectHtmlTags: () => ({ postBodyTags: readGenerated("icons.html") }),
  };
}
