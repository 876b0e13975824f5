import { describe, expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { filesIn } from "../../../plugins/files-in.ts";
import { validate } from "../../../reference/format/index.ts";
import { runTestFile } from "../../../reference/solidity/index.ts";
import { withLine } from "../edits.ts";
import { presets } from "../presets.ts";
import { summary } from "../summary.ts";
import { DEFAULT_SETTINGS, mainText, MAX_CHARACTERS } from "../work.ts";
import { Workbench } from "./workbench.ts";

const project = (text, others = {}, settings = {}) => ({
  files: Object.entries({ "A.sol": text, ...others }).map(([name, text]) => ({
    name,
    text,
  })),
  main: "A.sol",
  settings: { ...DEFAULT_SETTINGS, ...settings },
});
const run = (...parts) => new Workbench(nodeSolc).run(project(...parts));
const statuses = ({ rows }) =>
  rows.flatMap(({ line, status }) => (line ? `${line} ${status}` : []));

describe.each(presets)("the preset $id", ({ work }) => {
  test.each([false, true])(
    "passes its lines, and its last call shows state (optimizer: %s)",
    async (optimize) => {
      const bench = new Workbench(nodeSolc);
      const settings = { ...work.settings, optimize };
      const report = await bench.run({ ...work, settings });
      expect(summary(report)).toMatch(/^Compiled\. \d lines passed\.$/);
      const last = report.rows.at(-1).transaction;
      const session = await bench.debug(last.index);
      expect(session.outline().steps).toBe(last.steps);
      const { groups } = await session.at(last.steps);
      expect(groups.flatMap(({ nodes }) => nodes)).not.toEqual([]);
      expect(session.outline().sources.map(({ path }) => path)).toContain(
        work.main,
      );
      expect(bench.warnings()).toEqual([]);
    },
  );
});

test("every Solidity file in the folder belongs to a preset", () => {
  const used = presets.flatMap(({ work }) =>
    work.files.map(({ name }) => name),
  );
  expect(used.sort()).toEqual(filesIn("examples/contracts/playground", ".sol"));
});

test("a test file gets the verdicts that the command line gives it", async () => {
  const text = `contract C { function f() public pure returns (uint) { return 2; } }
==== Source: b.sol ====
contract D { function g() public pure returns (uint) { return 3; } }
// ====
// optimize: true
// ----
// .compilation.sources[0].path: ""
// g() -> 3
// D.runtime.environment: create
// g() -> 4
`;
  const report = await run(text);
  const { verdicts } = await runTestFile(nodeSolc, text);
  expect(statuses(report)).toEqual([
    "7 passed",
    "8 passed",
    "9 failed",
    "10 failed",
  ]);
  expect(report.rows.slice(1).map(({ verdict }) => verdict.obtained)).toEqual(
    verdicts.map(({ obtained }) => obtained),
  );
  expect(report.ownOptimizer).toBe(true);
});

test("what is not run is marked as skipped, never as passed", async () => {
  const code = "contract C { function f() public {} }\n// ----\n// f() ->\n";
  expect(statuses(await run(`${code}// storageEmpty -> 1\n`))).toEqual([
    "3 passed",
    "4 skipped",
  ]);
  expect(statuses(await run(`${code}// account: 1\n`))).toEqual([
    "3 skipped",
    "4 skipped",
  ]);
});

test("an error is placed in characters of the file that holds it", async () => {
  const text = `// é\n==== Source: b.sol ====\ncontract C { /* 🙂 é */ uint x = true; }\n`;
  const other = "// ü\ncontract D { uint y = false; }";
  const { problems } = await run(text, { "D.sol": other });
  const texts = { "A.sol": text, "D.sol": other };
  expect(
    problems
      .map(({ place: { file, line, from, to } }) => [
        file,
        line,
        texts[file].slice(from, to),
      ])
      .sort(),
  ).toEqual([
    ["A.sol", 3, "true"],
    ["D.sol", 2, "false"],
  ]);
});

test.each([
  ["", "the file is empty"],
  ["contract C {}\n// ----\n// f( -> 1", "expected a type"],
  ["interface I {}\n// ----\n// f() -> 1", "no contract to deploy"],
  ['import "x.sol";', 'Source "x.sol" not found'],
  [" ".repeat(MAX_CHARACTERS + 1), "too long"],
])("bad input %# is refused with a reason", async (text, reason) => {
  const report = await run(text);
  expect(report.problems[0].message).toContain(reason);
  expect(summary(report)).toBe("Not run: 1 error.");
});

test("the EVM version reaches the compiler", async () => {
  const text = "contract C { uint transient x; }";
  expect((await run(text)).compiled).toBe(true);
  expect((await run(text, {}, { evmVersion: "paris" })).compiled).toBe(false);
});

test("a file's EVMVersion is held against the chosen version", async () => {
  const text =
    "contract C { function f() public {} }\n// ====\n// EVMVersion: <cancun\n// ----\n// f() ->";
  expect(statuses(await run(text))).toEqual(["3 skipped", "5 skipped"]);
  expect(statuses(await run(text, {}, { evmVersion: "paris" }))).toEqual([
    "5 passed",
  ]);
});

test("a change to the calls compiles nothing, and the saved info is valid", async () => {
  let compiles = 0;
  const bench = new Workbench((input) => (compiles++, nodeSolc(input)));
  const work = project(
    "contract C { uint public x; constructor(uint a) { x = a; } }",
  );
  expect((await bench.run(work)).rows[0].note).toContain("takes arguments");
  const added = ["x() -> 7", "constructor(): 5", "constructor(): 7"].reduce(
    (work, line) => withLine(work, line).work,
    work,
  );
  expect(mainText(added)).toMatch(
    /}\n\/\/ ----\n\/\/ constructor\(\): 7\n\/\/ x\(\) -> 7\n$/,
  );
  expect(statuses(await bench.run(added))).toEqual(["3 passed", "4 passed"]);
  expect(compiles).toBe(1);
  const info = JSON.parse(await bench.file("info").text());
  expect(validate("ethdebug/format/info", info).problems).toEqual([]);
});

test("the optimizer leaves solc's types and pointers as they are", async () => {
  const { work } = presets[0];
  const [plain, optimized] = await Promise.all(
    [false, true].map(async (optimize) => {
      const bench = new Workbench(nodeSolc);
      await bench.run({ ...work, settings: { ...work.settings, optimize } });
      return JSON.parse(await bench.file("info").text());
    }),
  );
  expect(optimized.types).toEqual(plain.types);
  expect(optimized.pointers).toEqual(plain.pointers);
  expect(optimized.programs).not.toEqual(plain.programs);
});

test("a file that counts solc's preamble is read as on the command line", async () => {
  let compiles = 0;
  const bench = new Workbench((input) => (compiles++, nodeSolc(input)));
  const text = (offset) => `contract C {
  uint public x = 2;
  function f() public pure { uint unused; }
}
// ----
// x() -> 2
// C.instructions[0].context.code.range.offset: ${offset}
`;
  for (const [offset, reading, status] of [
    [0, "as-written", "passed"],
    [60, "preamble", "failed"],
    [1, "as-written", "failed"],
    [59, "preamble", "passed"],
  ]) {
    const report = await bench.run(project(text(offset)));
    const { readingNote } = await runTestFile(nodeSolc, text(offset));
    expect(report).toMatchObject({ reading, readingNote });
    expect(statuses(report)).toEqual(["6 passed", `7 ${status}`]);
    expect(report.problems).toMatchObject([{ place: { line: 3, column: 30 } }]);
    const { contracts } = JSON.parse(await bench.file("solc").text());
    const [first] = contracts[""].C.evm.bytecode.ethdebug.instructions;
    expect(first.context.code.range.offset).toBe(
      reading === "preamble" ? 59 : 0,
    );
  }
  expect(compiles).toBe(2);
  const session = await bench.debug(1);
  const { groups } = await session.at(session.outline().steps);
  expect(groups.flatMap(({ nodes }) => nodes)).toMatchObject([{ label: "x" }]);
});

test("an argument that does not fit is shown as written, and told of", async () => {
  const { rows } = await run(`contract C {
  function f(uint8 x) public pure {}
  function g(uint x, address to) public payable {}
}
// ----
// f(uint8): 300 -> FAILURE
// g(uint256,address), 2 wei: -1, 0 ->
// f(uint8): 44 ->
`);
  expect(rows.slice(1)).toMatchObject([
    {
      title: "f(uint8): 300",
      status: "passed",
      note: expect.stringContaining("x: 300 does not fit uint8"),
    },
    {
      title: `g(uint256,address): -1, 0x${"00".repeat(20)} with 2 wei`,
      status: "passed",
      note: expect.stringContaining(`reads that word as ${2n ** 256n - 1n}`),
    },
    { title: "f(x: 44)", note: undefined },
  ]);
});
