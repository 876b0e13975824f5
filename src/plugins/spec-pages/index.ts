import type { Options } from "@docusaurus/plugin-content-docs";
import type { Plugin } from "@docusaurus/types";
import { generate as writeSchemaTable } from "../../../scripts/generators/1-schemas.ts";
import { loadFormat } from "../shared/load-format.ts";
import { sidebarOf } from "./sidebar.ts";
import { PAGES, STATIC, writeDownloads, writePages } from "./write.ts";

export { STATIC as SPEC_STATIC };

/** Options for the instance of the docs plugin that serves the generated pages. */
export const specDocs: Options = {
  id: "spec",
  path: PAGES,
  routeBasePath: "spec",
  sidebarItemsGenerator: ({ docs }) => sidebarOf(docs.map(({ id }) => id)),
};

/** `npm run generate` writes the pages. This keeps them current under `npm run dev`. */
export function specPages(): Plugin {
  return {
    name: "spec-pages",
    getPathsToWatch: () => [`${process.cwd()}/spec/**/*.{yaml,mdx}`],
    async loadContent() {
      if (process.env.NODE_ENV === "production") return;
      writeSchemaTable();
      writePages();
      writeDownloads((await loadFormat()).bundleSchema);
    },
  };
}
