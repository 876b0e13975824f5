import type { Plugin } from "@docusaurus/types";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { INDEX_FILE } from "../../models/search/index-file.ts";
import { LATEST_VERSION, VERSIONS } from "../../reference/format/versions.ts";
import { filesIn } from "../files-in.ts";
import { indexFileOf } from "./build-index.ts";
import { llmsText } from "./llms.ts";
import { readPages } from "./pages.ts";

/** Writes the search index and `llms.txt` from the built HTML, so a new page needs no edit here. */
export function search(): Plugin {
  return {
    name: "search",
    postBuild({ outDir, routesPaths, baseUrl, siteConfig }) {
      const pages = readPages(outDir, routesPaths, baseUrl);
      writeFileSync(
        join(outDir, INDEX_FILE),
        JSON.stringify(indexFileOf(pages)),
      );

      const vectors = VERSIONS.toReversed().flatMap((version) =>
        filesIn(join(outDir, "conformance", version)).map(
          (name) => `conformance/${version}/${name}`,
        ),
      );
      const site = { ...siteConfig, formatVersion: LATEST_VERSION, vectors };
      writeFileSync(join(outDir, "llms.txt"), llmsText(site, pages));
    },
  };
}
