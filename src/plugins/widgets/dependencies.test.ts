import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeUnlessCurrent } from "../generate/cached.ts";
import { bundle, writeUnder } from "../testing-cache.ts";

const INPUTS = [
  "conformance/files.ts",
  "examples/pebble/compile.ts",
  "package-lock.json",
  "spec/pointer/states/basic.yaml",
  "src/cli/solc.ts",
  "src/css/prism-theme.ts",
  "src/models/resolver/resolve.ts",
  "src/plugins/widgets/resolver/index.ts",
  "src/reference/values/decode.ts",
];

// Like a remark plugin, it reads files and does not tell the bundler.
const COMPILER = `module.exports = () => "export default " + JSON.stringify(
  ${JSON.stringify(INPUTS)}.map((file) => require("fs").readFileSync(file, "utf8")),
);`;

test("a cached page gets a new result when anything that computes it changes", async () => {
  const [root, project] = [
    mkdtempSync(join(tmpdir(), "cache-")),
    process.cwd(),
  ];
  onTestFinished(() => {
    process.chdir(project);
    rmSync(root, { recursive: true });
  });
  for (const file of INPUTS) writeUnder(root, file, "first");
  writeUnder(root, "compiler.cjs", COMPILER);
  writeUnder(root, "docs/page.mdx", "```yaml resolve\n```");

  async function build() {
    process.chdir(root);
    await writeUnlessCurrent(async () => ({ "schemas.mjs": "" }));
    process.chdir(project);
    return bundle(root, "./docs/page.mdx", [
      join(root, "compiler.cjs"),
      join(import.meta.dirname, "dependencies.mjs"),
    ]);
  }

  expect((await build()).loaded).toContain("compiler.cjs");
  // The cache is really in use, and a file manager's leftovers do not outdate it.
  writeUnder(root, "src/models/.DS_Store", "\0");
  expect((await build()).loaded).not.toContain("compiler.cjs");

  for (const file of INPUTS) {
    writeUnder(root, file, `a new ${file}`);
    expect((await build()).code).toContain(`a new ${file}`);
  }
});
