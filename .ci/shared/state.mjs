// Runs `state` on the shared Solidity files: each must pass its calls and
// decode to the JSON beside it. Further arguments pick files by part of a name.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";

const [cases, ...parts] = process.argv.slice(2);
const files = ["state", "solidity-tests", "reports"]
  .flatMap((folder) =>
    readdirSync(join(cases, folder)).map((name) => join(cases, folder, name)),
  )
  .filter((file) => file.endsWith(".sol"))
  .filter((file) => existsSync(file.replace(/sol$/, "json")))
  .filter(
    (file) => parts.length === 0 || parts.some((part) => file.includes(part)),
  );

const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [main, "state", "--json", ...files],
  { encoding: "utf8", maxBuffer: 1 << 30 },
);
process.stdout.write(stderr);
const lines = stdout
  .split("\n")
  .filter(Boolean)
  .map((line) => JSON.parse(line));

let failed = 0;
for (const file of files) {
  const ours = lines.find((line) => line.file === file)?.variables;
  const { variables } = JSON.parse(
    readFileSync(file.replace(/sol$/, "json"), "utf8"),
  );
  if (isDeepStrictEqual(ours, variables) && !stderr.includes(`${file}:`))
    continue;
  failed++;
  console.log(file);
  for (const name of Object.keys({ ...variables, ...ours })) {
    if (isDeepStrictEqual(ours?.[name], variables[name])) continue;
    console.log(`  ${name} should be ${JSON.stringify(variables[name])}`);
    console.log(`  ${name} is        ${JSON.stringify(ours?.[name])}`);
  }
}
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || status !== 0 ? 1 : 0;
