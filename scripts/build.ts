// Builds the library and the site side by side. All that they share is the
// table of schemas.
import { spawn } from "node:child_process";
import { writeSchemaTable } from "../src/plugins/schemas/write-table.ts";

writeSchemaTable();
for (const command of [
  "npm run build:library",
  "npm run generate && npm run build:site",
])
  spawn(command, { shell: true, stdio: "inherit" }).on("exit", (code) => {
    if (code !== 0) process.exitCode = 1;
  });
