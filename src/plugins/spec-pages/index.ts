import type { Options } from "@docusaurus/plugin-content-docs";
import type { Plugin } from "@docusaurus/types";
import { writeSchemaTable } from "../schemas/write-table.ts";
import { loadFormat } from "../schemas/load-format.ts";
import { sidebarOf } from "./sidebar.ts";
import { PAGES, writeSpec } from "./write.ts";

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
      writeSpec(await loadFormat());
    },
  };
}
