// Compiles the reference code and the command line to `dist/`.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
execFileSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", "-p", "tsconfig.library.json"],
  { stdio: "inherit" },
);
// Only `dist/` is marked as ESM: Docusaurus generates `.js` files that use
// `require`, so the root package cannot be.
writeFileSync("dist/package.json", '{ "type": "module" }\n');
chmodSync("dist/cli/main.js", 0o755);
