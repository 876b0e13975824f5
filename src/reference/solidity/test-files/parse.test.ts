import { describe, expect, it } from "vitest";
import { parseTestFile, type TestFile } from "./index.ts";

const right = (digits: string): string => digits.padStart(64, "0");
const left = (digits: string): string => digits.padEnd(64, "0");

describe.each(["\n", "\r\n", "\r"])("with line ends %j", (end) => {
  const parse = (text: string): TestFile =>
    parseTestFile(text.replaceAll("\n", end));
  /** The expectations start on line 3. */
  const tests = (lines: string): TestFile =>
    parse(`contract C {}\n// ----\n${lines.replace(/^/gm, "// ")}\n`);

  it("reads sources and settings", () => {
    const file = parse(
      "==== Source: a.sol ====\n// -------\n==== Source: b ====\nB\n// ====\n// optimize: true\n// optimize-yul: false\n// revertStrings: strip\n// EVMVersion: >=cancun\n// ----\n",
    );
    expect(file).toEqual({
      sources: { "a.sol": "// -------\n", b: "B\n" },
      libraries: [],
      sourceLines: { "": 1, "a.sol": 2, b: 4 },
      options: {
        metadata: false,
        optimizer: { enabled: true, yul: false },
        revertStrings: "strip",
      },
      expectations: [],
      skips: [],
    });
  });

  it.each([
    ["-1, true", "f".repeat(64) + right("1")],
    ["0x123, left(0x0012), left(1)", right("123") + left("0012") + left("01")],
    ['"a#, ->", right("a"), ""', left("61232c202d3e") + right("61") + left("")],
    ['"é\\x00\\n\\"\\\\"', left("c3a9000a225c")],
    [`"${"a".repeat(33)}"`, "61".repeat(32) + left("61")],
    ['hex"AB_cd", hex"", left(hex"01")', `abcd${left("01")}`],
    [
      "1, # one #\n  2 # two\nlines #\n, 3",
      right("1") + right("2") + right("3"),
    ],
  ])("reads the words %j", (words, digits) => {
    const data = `0x${digits}`;
    expect(tests(`f(): ${words} -> ${words}`).expectations).toMatchObject([
      { arguments: data, expected: { failed: false, data } },
    ]);
  });

  it("takes a longer rule for the divider only after the last code", () => {
    const file = parse("// ------\ncontract C {}\n// ------\n// f()\n");
    expect(file.expectations).toMatchObject([{ line: 4, subject: "f()" }]);
  });

  it("reads the forms of a call", () => {
    const { expectations } = tests(
      'constructor(), 2 wei: 1\ngas legacy code: 5\n(), 1 ether\nf((uint8, bool)[]) # why #\n-> FAILURE, hex"01"\n\ng() ->\nleft(uint256): 1 ->\n 2',
    );
    expect(expectations).toMatchObject([
      {
        line: 3,
        subject: "constructor()",
        value: 2n,
        arguments: `0x${right("1")}`,
      },
      { line: 5, subject: "()", value: 10n ** 18n },
      {
        line: 6,
        lastLine: 7,
        subject: "f((uint8,bool)[])",
        expected: { failed: true, data: "0x01" },
      },
      { line: 9, lastLine: 9, expected: { failed: false, data: "0x" } },
      {
        line: 10,
        subject: "left(uint256)",
        expected: { data: `0x${right("2")}` },
      },
    ]);
  });

  it.each([
    [
      ".compilation.compiler.name: solc",
      {
        scope: { output: "compilation" },
        path: ["compiler", "name"],
        expected: "solc",
      },
    ],
    [
      "(resources) pointers.storage-t_a$_b | keys: []",
      { path: ["pointers", "storage-t_a$_b"], filter: "keys" },
    ],
    [
      "d/a-1.sol:C.runtime|type: object",
      {
        scope: { source: "d/a-1.sol", contract: "C", output: "runtime" },
        path: [],
      },
    ],
    [
      "(a.sol:C runtime) environment: a:b.c: d",
      { scope: { source: "a.sol" }, expected: "a:b.c: d" },
    ],
    [
      "C.contract.name:a.sol:C # why #",
      { scope: { source: undefined, output: "contract" }, expected: "a.sol:C" },
    ],
    [
      "C.instructions[2]: 0x80",
      {
        scope: { output: "creation" },
        path: ["instructions", 2],
        expected: "0x80",
      },
    ],
    ["C.x: true", { expected: true }],
    [
      'C.x:\n{"a": "}: //",\n "b": [<IGNORE>]}',
      { lastLine: 5, expected: { a: "}: //", b: ["<IGNORE>"] } },
    ],
    ["C.x:\n  <PATH NOT FOUND>", { expected: "<PATH NOT FOUND>" }],
    ["C.x:\nC.y: 1", { lastLine: 3, expected: undefined }],
  ])("reads %j", (lines, expectation) => {
    expect(tests(lines).expectations[0]).toMatchObject(expectation);
  });

  it.each([
    ["f() -> 1 2", 3, 13, "the end of the line"],
    ["f() ->\nf(: 1", 4, 6, 'a type or ")"'],
    ["f(), 1 -> 2", 3, 9, "an amount"],
    ["f() -> 1,", 3, 12, "a trailing comma"],
    ['f() -> hex"abc"', 3, 11, "even number"],
    ['f() -> "abc', 3, 15, "a closing quote"],
    [`f() -> ${2n ** 256n}`, 3, 11, "does not fit"],
    ["f() # one\ng() -> 1 # two", 3, 8, "not closed"],
    ["f()\nconstructor()", 4, 4, "must be the first"],
    ["f -> 1", 3, 4, "a call such as"],
    [".resource.types: 1", 3, 4, "a scope"],
    ["C.x | size: 1", 3, 10, "a filter"],
    ["C.x: [<IGNORE>,\n oops]", 4, 5, "not JSON"],
    ["C.x: {\nC.y: 1", 3, 9, "not closed"],
    ["C.x: <IGNORED>", 3, 9, "is not one of"],
  ])("places the error in %j", (lines, line, column, message) => {
    expect(() => tests(lines)).toThrow(
      expect.objectContaining({
        line,
        column,
        message: expect.stringContaining(message),
      }),
    );
  });

  it.each([
    ["// ====\n// optimize: yes", "one of true, false"],
    ["// ====\n// EVMVersion: >=cancan", "not an EVM version"],
    ["// ----\n// f()\n// ~ emit E", "a signature such as"],
    ["// ----\n// f()\n// ~ emit E() from me", "an address"],
    ['// ----\n// f()\n// ~ emit E(bytes): #hex"00"', "one word"],
    ["// ----\n// f()\n// ~ emit E(uint8):\n// 1", "the end of the line"],
    ["// ----\n// library: a.sol", "the end of the line"],
    ["// ----\nf() -> 1", 'must start with "//"'],
    ["==== Source: a ====\n==== Source: a ====", "already a source"],
  ])("refuses %j", (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it.each([
    ["// ----\n// ~ emit E(uint256): #0x01", "right after a call"],
    ["// ----\n// storageEmpty -> 1", "storageEmpty"],
    ["// ----\n// balance: 0x12 -> 0", "balance"],
    ["// ====\n// EVMVersion: <cancun", "<cancun"],
    ["// ====\n// compileViaYul: false", "legacy"],
    ["// ====\n// SMTEngine: all", "SMTEngine"],
    ["==== ExternalSource: a.sol ====", "external"],
  ])("skips %j", (text, reason) => {
    expect(parse(text).skips).toMatchObject([
      { reason: expect.stringContaining(reason) },
    ]);
  });
});
