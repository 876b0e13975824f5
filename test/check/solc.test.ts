// What the real compiler writes, in each form in which people have it.
import solc from "solc";
import { describe, expect, test } from "vitest";
import { check, FORMAT_VERSION } from "../../src/reference/format/index.ts";

const SOURCE = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;
// Zähler ✓
interface I { function f() external; }
library L { function twice(uint x) external pure returns (uint) { return 2 * x; } }
contract C {
  struct Node { string name; Node[] children; mapping(bytes => uint) marks; }
  Node root;
  uint immutable start = block.number;
  function f() external { root.marks["a"] = L.twice(start); }
}`;

const inputWith = (settings) => ({
  language: "Solidity",
  sources: { "C.sol": { content: SOURCE } },
  settings: {
    viaIR: true,
    experimental: true,
    outputSelection: {
      "*": {
        "*": [
          "ethdebug.resources",
          "ethdebug.compilation",
          ...["evm.bytecode", "evm.deployedBytecode"].flatMap((code) => [
            `${code}.ethdebug`,
            `${code}.object`,
          ]),
        ],
      },
    },
    ...settings,
  },
});
const compiled = (input) => JSON.parse(solc.compile(JSON.stringify(input)));
const input = inputWith({});
const output = compiled(input);

const reports = (files) =>
  check(
    Object.entries(files).map(([name, value]) => ({
      name,
      content: typeof value === "string" ? value : JSON.stringify(value),
    })),
  ).files;
const rulesOf = (files) =>
  reports(files).map(({ problems }) => problems.map(({ rule }) => rule));
const runtimeOf = (given) => given.contracts["C.sol"].C.evm.deployedBytecode;
const first = (given) => runtimeOf(given).ethdebug.instructions[0];
function changed(change) {
  const copy = structuredClone(output);
  change(copy);
  return copy;
}

test.each([
  ["plain", output],
  ["optimised", compiled(inputWith({ optimizer: { enabled: true } }))],
])("%s output has no problem, and all of it is checked", (_, given) => {
  const instructions = ["L", "C"].flatMap((name) =>
    Object.values(given.contracts["C.sol"][name].evm).flatMap(
      (code) => code.ethdebug.instructions,
    ),
  );
  expect(reports({ given })[0]).toEqual({
    file: "given",
    outcome: "valid",
    valid: true,
    recognised: "Standard JSON output with 4 programs, from solc 0.8.39",
    version: FORMAT_VERSION,
    problems: [],
    lacks: [],
    unchecked: [],
    coverage: {
      programs: 4,
      instructions: instructions.length,
      withSourceRange: instructions.filter(({ context }) => context?.code)
        .length,
      withVariables: 0,
      withCalls: 0,
    },
  });
});

test("coverage counts an instruction once, through `gather` and `pick`", () => {
  const variables = [{ identifier: "a" }];
  const given = changed(
    (copy) =>
      (first(copy).context = {
        variables,
        gather: [{ variables }, { pick: [{ return: {} }, { revert: {} }] }],
      }),
  );
  expect(reports({ given })[0].coverage).toMatchObject({
    withVariables: 1,
    withCalls: 1,
  });
});

const split = (given) => ({
  "out/ethdebug_resources.json": given.ethdebug.resources,
  "out/ethdebug_compilation.json": given.ethdebug.compilation,
  "out/C_ethdebug-runtime.json": runtimeOf(given).ethdebug,
  "out/C.bin-runtime": runtimeOf(given).object,
  "out/I_ethdebug.json": null,
});

const FORMS = {
  "Standard JSON output": (given) => ({ given }),
  "a Hardhat 2 build-info": (given) => ({
    given: { _format: "hh-sol-build-info-1", id: "1", input, output: given },
  }),
  "a Hardhat 3 build-info": (given) => ({
    "1.output.json": {
      _format: "hh3-sol-build-info-output-1",
      id: "1",
      output: given,
    },
    "1.json": { _format: "hh3-sol-build-info-1", id: "1", input },
  }),
  "a Foundry build-info": (given) => ({
    given: { id: "1", source_id_to_path: { 0: "C.sol" }, input, output: given },
  }),
  resources: split,
};

const middleOfLetter = Buffer.from(SOURCE).indexOf("ä") + 1;
// prettier-ignore
const FAULTS = [
  [["operation-mismatch"], (copy) => (first(copy).operation.mnemonic = "DUP1")],
  [["operation-mismatch"], (copy) => (first(copy).operation.arguments = ["0x81"])],
  [["operation-mismatch"], (copy) => runtimeOf(copy).ethdebug.instructions.push({ offset: 1e6 })],
  [["offset-order"], (copy) => runtimeOf(copy).ethdebug.instructions.push(first(copy))],
  [["unknown-source"], (copy) => (first(copy).context.code.source.id = 9)],
  [["range-past-end"], (copy) => (first(copy).context.code.range = { offset: 0, length: Buffer.byteLength(SOURCE) + 1 })],
  [[], (copy) => (first(copy).context.code.range = { offset: 0, length: Buffer.byteLength(SOURCE) })],
  [["range-splits-character"], (copy) => (first(copy).context.code.range.offset = middleOfLetter)],
  [["unknown-type"], (copy) => (first(copy).context.variables = [{ type: { id: "t_none" } }])],
  [["unknown-template"], (copy) => (first(copy).context.variables = [{ pointer: { template: "none" } }])],
  [["missing-variable"], (copy) => (first(copy).context.variables = [{ pointer: { template: "storage-t_string_storage" } }])],
  [["unknown-compilation"], (copy) => (runtimeOf(copy).ethdebug.compilation = { id: "another" })],
  [["mixed-versions", "newer-version"], (copy) => (runtimeOf(copy).ethdebug.ethdebug.version = "0.1.0-draft.10")],
];

describe.each(Object.entries(FORMS))("%s", (what, form) => {
  test("is recognised", () => {
    const all = reports(form(output));
    expect(all[0].recognised).toContain(what);
    expect(
      all.flatMap(({ problems, unchecked }) => [...problems, ...unchecked]),
    ).toEqual([]);
  });

  test.each(FAULTS)("shows %j (%#)", (expected, change) => {
    expect(rulesOf(form(changed(change))).flat()).toEqual(expected);
  });
});

test("a program alone says what it could not be checked against", () => {
  const [{ valid, unchecked }] = reports({
    program: runtimeOf(output).ethdebug,
  });
  expect(valid).toBe(true);
  expect(unchecked).toEqual([
    expect.stringContaining("compilation"),
    expect.stringContaining("bytecode"),
  ]);
});

test("files of two compilations are paired by folder", () => {
  const other = { ...output.ethdebug.compilation, id: "other", sources: [] };
  const files = {
    ...split(output),
    "b/compilation.json": other,
    "b/program.json": runtimeOf(output).ethdebug,
  };
  expect(rulesOf(files)).toEqual([[], [], [], [], [], [], ["unknown-source"]]);
});

test("an older release is named with what it lacks, and its input gives the contents", () => {
  const old = changed((copy) => {
    const compiler = { name: "solc", version: "0.8.30+commit.73712a01" };
    copy.ethdebug = {
      compilation: { compiler, sources: [{ id: 0, path: "C.sol" }] },
    };
    first(copy).context.code.range.length = 1e6;
  });
  expect(reports({ old })[0].lacks).toContain(
    "solc 0.8.30 emits no resources.",
  );
  expect(rulesOf({ old })[0]).not.toContain("range-past-end");
  expect(rulesOf({ old, input })[0]).toContain("range-past-end");
});

test("output without debug data says why", () => {
  const failed = compiled({
    ...input,
    sources: { "C.sol": { content: "contract {" } },
  });
  const bare = compiled(
    inputWith({ outputSelection: { "*": { "*": ["abi"] } } }),
  );
  expect(rulesOf({ failed, bare })).toEqual([
    ["compile-failed"],
    ["no-debug-data"],
  ]);
});

test("an instruction that solc lists as another's argument is a warning", () => {
  const content = `contract C {
    uint immutable a = block.number;
    function f() external view returns (uint) { return a * block.timestamp + a; }
  }`;
  const twice = compiled({ ...input, sources: { "C.sol": { content } } });
  const [{ valid, problems }] = reports({ "output.json": twice });
  expect(valid).toBe(true);
  expect(problems).toMatchObject([
    {
      severity: "warning",
      rule: "operation-mismatch",
      message: expect.stringContaining('"MSTORE" has no data'),
    },
  ]);
});
