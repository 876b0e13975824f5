// Compiles the reference code and the command line to `dist/`. Checking their
// types is left to `npm run typecheck`.
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { SCHEMA_TABLE } from "../src/plugins/schemas/write-table.ts";

rmSync("dist", { recursive: true, force: true });
execFileSync(
  process.execPath,
  [
    "node_modules/typescript/bin/tsc",
    "-p",
    "tsconfig.library.json",
    "--noCheck",
  ],
  { stdio: "inherit" },
);
// The package does not have `.generated/`, so the table of schemas moves in.
const importer = "dist/reference/format/schemas.js";
copyFileSync(SCHEMA_TABLE, "dist/reference/format/schemas.mjs");
writeFileSync(
  importer,
  readFileSync(importer, "utf8").replace(
    `../../../${SCHEMA_TABLE}`,
    "./schemas.mjs",
  ),
);
// Only `dist/` is marked as ESM: Docusaurus generates `.js` files that use
// `require`, so the root package cannot be.
writeFileSync("dist/package.json", '{ "type": "module" }\n');
chmodSync("dist/cli/main.js", 0o755);
