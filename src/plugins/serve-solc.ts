import type { LoadContext, Plugin } from "@docusaurus/types";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CompilerFile } from "../models/solidity/download-compiler.ts";
import { readGenerated } from "./generated-files.ts";

/**
 * Serves the `solc` package's compiler to the Solidity playground. It is copied
 * after bundling, so that neither the bundler nor its minifier reads its 11 MB.
 */
export function serveSolc({ siteDir, baseUrl }: LoadContext): Plugin {
  const require = createRequire(join(siteDir, "package.json"));
  const source = require.resolve("solc/soljson.js");
  const { version } = require("solc/package.json");
  const bytes = readFileSync(source);
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 16);
  const folder = `assets/solc-${version}-${hash}`;
  const file: CompilerFile = {
    url: `${baseUrl}${folder}/soljson.js`,
    size: bytes.length,
    version,
  };
  return {
    name: "compiler",
    contentLoaded: ({ actions }) => actions.setGlobalData(file),
    configureWebpack: () => ({
      // The playground's presets are Solidity files, imported as text.
      module: { rules: [{ test: /\.sol$/, type: "asset/source" }] },
      devServer: {
        static: [
          {
            directory: dirname(source),
            publicPath: baseUrl + folder,
            watch: false,
          },
        ],
      },
    }),
    postBuild({ outDir }) {
      mkdirSync(join(outDir, folder), { recursive: true });
      copyFileSync(source, join(outDir, folder, "soljson.js"));
      // The compiler is under the GPL, whose text must go with each copy.
      writeFileSync(
        join(outDir, folder, "LICENSE.txt"),
        readGenerated("solc-licence.txt"),
      );
    },
  };
}
