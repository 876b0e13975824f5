import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { withFoldersOpened } from "./build-info-folder.ts";
import { runTestFile } from "../reference/solidity/index.ts";
import { importsOnDisk } from "./imports.ts";
import { nodeSolc } from "./solc.ts";
import { readTestFile, remarkLines } from "./test-runs.ts";

const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "imports-")));
afterAll(() => fs.rmSync(top, { recursive: true }));

/** Writes a project. `{ to }` is a symbolic link. */
function project(files) {
  const root = fs.mkdtempSync(join(top, "p "));
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    if (content.to) fs.symlinkSync(content.to, path);
    else fs.writeFileSync(path, content);
  }
  return root;
}

async function run(files) {
  const root = project(files);
  const file = join(root, "test/T.sol");
  const result = await runTestFile(nodeSolc, (await readTestFile(file)).text, {
    imports: await importsOnDisk(file),
  });
  const told = result.remarks
    .flatMap((remark) => remarkLines(file, remark))
    .join("\n")
    .replaceAll(`${root}/`, "");
  return { ...result, told };
}

const constant = (name, value) => `uint constant ${name} = ${value};\n`;
const returning = (imports, sum, value) =>
  `${imports}\ncontract T { function f() public pure returns (uint) { return ${sum}; } }\n// ----\n// f() -> ${value}\n`;

test.each(
  Object.entries({
    "the same name beside the file and above it": {
      "test/T.sol": returning(
        `import "./A.sol"; import {B as C} from '../A.sol';`,
        "A + C",
        3,
      ),
      "test/A.sol": constant("A", 1),
      "A.sol": `${constant("B", 2)}contract Last {}`,
    },
    "the nearest node_modules, and a path from the project's folder": {
      "test/T.sol": returning(
        'import "p/P.sol"; import * as Q from "q/Q.sol"; import "src/S.sol";',
        "P + Q.Q + S",
        421,
      ),
      "src/S.sol": constant("S", 400),
      "node_modules/p/P.sol": `import "q/Q.sol" as Inner; ${constant("P", "Inner.Q")}`,
      "node_modules/p/node_modules/q/Q.sol": constant("Q", 20),
      "node_modules/q/Q.sol": constant("Q", 1),
    },
    "remappings by context, then prefix, then order": {
      "remappings.txt":
        "\uFEFF# versions\r\nv/=lib/none/\r\nv/=lib/new/\r\nv=lib/none\r\n\r\nlib/user/:v=lib/old\r\nuser/=lib/user/",
      "test/T.sol": returning(
        'import "v/V.sol"; import {U} from "user/U.sol";',
        "V + U",
        21,
      ),
      "lib/user/U.sol": `import "v/V.sol"; ${constant("U", "V")}`,
      "lib/old/V.sol": constant("V", 1),
      "lib/new/V.sol": constant("V", 20),
    },
    "a library's own remappings": {
      "test/T.sol": returning('import "lib/a/A.sol";', "B", 5),
      "lib/a/remappings.txt": "b/=lib/b/src/",
      "lib/a/A.sol": 'import "b/B.sol";',
      "lib/a/lib/b/src/B.sol": constant("B", 5),
    },
    "cycles, and one file by three paths": {
      "test/T.sol": returning(
        'import "../src/A.sol"; import "alias/A.sol"; import "./B.sol";',
        "A",
        7,
      ),
      "src/A.sol": `import "./C.sol"; ${constant("A", 7)}`,
      "src/C.sol": 'import "./A.sol"; import "../test/T.sol";',
      "node_modules/alias": { to: "../src" },
      "test/B.sol": { to: "../src/A.sol" },
    },
    "files as Windows saves them": {
      "test/T.sol": returning('import "./A.sol";', "A + B", 3),
      "test/A.sol": `\uFEFF// a\r\nimport "./\\u00e9.sol";\r\n${constant("A", 1)}`,
      "test/é.sol": Buffer.from(`\uFEFF${constant("B", 2)}`, "utf16le"),
    },
    "its own sources first, and nothing in comments or strings": {
      "test/T.sol": `==== Source: A.sol ====\n${constant("A", 1)}==== Source: b.sol ====\n${returning(
        `// import "x";\n/* import "y"; */ string constant S = 'import "z";';\nimport "./A.sol"; import "./B.sol";`,
        "A + B",
        3,
      )}`,
      "test/A.sol": constant("A", 100),
      "test/B.sol": constant("B", 2),
    },
  }),
)("resolves %s", async (_, files) => {
  expect(await run(files)).toMatchObject({ told: "", status: "passed" });
});

test("only the test file's own sources get solc's preamble", async () => {
  const first = ".instructions[0].context.code.range.offset";
  const { status, reading } = await run({
    "test/T.sol": `contract T {}\nimport "./A.sol";\n// ----\n// T${first}: 59\n// A${first}: 0\n`,
    "test/A.sol": "contract A {}",
  });
  expect([status, reading]).toEqual(["passed", "preamble"]);
});

test.each([
  [
    { "test/A.sol": '\r\n\r\n  import "../src/B.sol";' },
    /^test\/A.sol:3:3: cannot import "..\/src\/B.sol": .*here:\n {2}src\/B.sol$/,
  ],
  [{}, /^test\/T.sol:2:1: cannot import ".\/A.sol": .*\n {2}test\/A.sol$/],
  [
    { "test/A.sol": 'import "p/P.sol";' },
    /\n {2}test\/node_modules\/p\/P.sol\n {2}p\/P.sol\n {2}node_modules\/p\/P.sol\n/,
  ],
  [
    { "test/A.sol": 'import "p/P.sol";', "remappings.txt": "p/=lib/p/" },
    /following remappings.txt:\n {2}lib\/p\/P.sol/,
  ],
  [
    { "test/A.sol": 'import "p/P.sol";', "remappings.txt": "a=b\np/ lib/p/" },
    /remappings.txt:2: a remapping is written/,
  ],
  [
    { "test/A.sol": "// é\r\nuint constant A = nothing;" },
    /^test\/A.sol:2:19: DeclarationError/,
  ],
  [
    { "test/A.sol": Buffer.from("\n// \xe9 ", "latin1") },
    /^test\/T.sol:2:1: .*test\/A.sol: line 2 is not valid UTF-8/,
  ],
  [{ "test/A.sol": { to: "A.sol" } }, /there is no such file/],
  [{ "test/A.sol": "" }, /^test\/T.sol:3:63: DeclarationError/],
])("names the place of fault %#", async (files, message) => {
  const { status, told } = await run({
    "test/T.sol": returning('\nimport "./A.sol";', "A", 1),
    ...files,
  });
  expect(status).toBe("invalid");
  expect(told).toMatch(message);
});

test("a build-info folder stands for its files, and any other for itself", async () => {
  const root = project({
    "package.json": "{}",
    "artifacts/build-info/a.json": "{}",
    "artifacts/build-info/a.output.json": "{}",
    "artifacts/build-info/notes.txt": "",
    "copy/b.json": '{"id": "b", "source_id_to_path": {}}',
    "copy/package.json": "{}",
    "other/package.json": "{}",
  });
  const opened = async (name) =>
    (await withFoldersOpened([join(root, name)])).map((file) =>
      file.slice(root.length + 1),
    );
  for (const name of [".", "artifacts", "artifacts/build-info"])
    expect(await opened(name)).toEqual([
      "artifacts/build-info/a.json",
      "artifacts/build-info/a.output.json",
    ]);
  expect(await opened("copy")).toEqual(["copy/b.json"]);
  expect(await opened("other")).toEqual(["other"]);
});
