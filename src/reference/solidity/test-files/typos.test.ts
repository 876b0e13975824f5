import { describe, expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { parseTestFile } from "./parse.ts";
import { runTestFile } from "./run.ts";
import { updateExpectations } from "./update.ts";

const CODE =
  "contract C { function f() public pure returns (uint) { return 7; } }";
const file = (...lines) => [CODE, ...lines, ""].join("\n");
const subjects = (text) =>
  parseTestFile(text).expectations.map(({ subject }) => subject);
const fault = (line, column, message) =>
  expect.objectContaining({
    line,
    column,
    message: expect.stringContaining(message),
  });

describe("a separator", () => {
  // prettier-ignore
  const rows = [
    "//####", "// ###", "// ##", "// #####", "  // ####", "// #### \t", "//\t####", "//  ####",
    "//\u00a0####", "\u00a0// ####", "/// ####", "// # # # #", "// ####\u200b",
  ];

  test.each([
    ...rows.map((row) => row.replaceAll("#", "-")),
    "// —",
    "// ––",
    "// —-",
  ])("for tests is read as %j", (row) => {
    expect(subjects(file(row, "// f() -> 7"))).toEqual(["f()"]);
    expect(subjects(file(row, "// C.runtime.environment: call"))).toHaveLength(
      1,
    );
  });

  test.each(rows.map((row) => row.replaceAll("#", "=")))(
    "for settings is read as %j",
    (row) => {
      const text = file(row, "// optimize: true", "// ---", "// f()");
      expect(parseTestFile(text).options.optimizer).toEqual({ enabled: true });
    },
  );

  test.each([
    "=== Source: a.sol ===",
    "  ====\tSource:\u00a0a.sol ===== ",
    "==== source : a.sol",
  ])("for a source is read as %j", (row) => {
    expect({ ...parseTestFile(`${row}\n${CODE}`).sources }).toEqual({
      "a.sol": `${CODE}\n`,
    });
  });

  test.each([
    [["// f() -> 7"], 2, "looks like a test"],
    [["// ~~~~", "// g(uint8): 1"], 3, "looks like a test"],
    [["// ---- tests", "// f()"], 3, "looks like a test"],
    [["// ---- f() -> 7"], 2, "looks like a test"],
    [["// .resources.types | length: 0"], 2, "looks like a test"],
    [["// optimize: true", "// ----", "// f()"], 2, "looks like a setting"],
    [["// ==== Source: b.sol ====", "contract D {}"], 2, 'has no "//"'],
    [["// ---", "// f() -> 7", "// ----", "// g()"], 4, "expected"],
  ])("is reported as missing or wrong in %j", (lines, line, message) => {
    expect(() => parseTestFile(file(...lines))).toThrow(
      fault(line, expect.any(Number), message),
    );
  });

  test.each([
    "contract C {\n  // ----\n  // f() -> 1\n  // ====\n  uint x;\n}\n",
    'contract C { string s = "}"; /* } */\n  // ----\n  uint x;\n}\n',
    "/*\n// ----\n*/\ncontract C {}\n",
    "// ---\n// f() -> 1\ncontract C {}\n",
    "contract C {}\n// ---\n// Written in May (or so): see the notes.\n// ===\n",
  ])("is only a ruler in %j", (source) => {
    expect(parseTestFile(source)).toMatchObject({
      sources: { "": source },
      expectations: [],
    });
    expect(subjects(`${source}// ----\n// g()`)).toEqual(["g()"]);
  });

  test("that is mistyped stays as it is in an update", async () => {
    const text = (answer) => file("///\t---", `/// f() -> ${answer}`);
    const { status, verdicts } = await runTestFile(nodeSolc, text(1));
    expect([status, updateExpectations(text(1), verdicts)]).toEqual([
      "failed",
      text(7),
    ]);
  });
});

// Each line has a § before the character at fault.
test.each([
  ["f(string): §“a” -> 1", "a typographic quote (“, U+201C)"],
  ['f() -> "a§”', "a typographic quote (”, U+201D)"],
  ["f() -> hex§“00”", "a typographic quote"],
  ["f() -> §‘a’", "a typographic single quote"],
  ["f() -> §−1", "a minus sign"],
  ["f() §→ 1", "an arrow"],
  ["f() §–> 1", "a dash"],
  ["f(uint8,§\u00a0uint8): 1, 2", "a no-break space (U+00A0)"],
  ["f(), 1§\u00a0ether", "a no-break space"],
  ["f() -> 1§\u200b", "a zero-width space"],
  ["f(uint8): 1§, -> 2", "a trailing comma"],
  ["f(uint8§, ): 1", "a trailing comma"],
  ["f()§, -> 1", "a trailing comma"],
  ["f() -> 1§, # why #\n// g() -> 2", "a trailing comma"],
  ["f() -> FAILURE§,", "a trailing comma"],
  ["f() ~ emit E(uint8): 1§,\n// ~ emit F()", "a trailing comma"],
])("the fault in %j is named", (line, message) => {
  const text = file("// ----", `// ${line.replace("§", "")}`);
  expect(() => parseTestFile(text)).toThrow(
    fault(3, 4 + line.indexOf("§"), message),
  );
});

test("a comma may end a line if a value starts the next", () => {
  const [call] = parseTestFile(
    file("// ----", "// f() -> 1,", "// true,", '// "“"'),
  ).expectations;
  expect(call).toMatchObject({ lastLine: 5 });
});

test.each([
  ["uint§\u00a0x;", "a no-break space (U+00A0)"],
  ["uint x;§\u00a0", "a no-break space (U+00A0)"],
  ["/* é */ string s = §“a”;", "a typographic quote (“, U+201C)"],
  ['string s = "a§”;', "a typographic quote (”, U+201D)"],
  ['string s = "a§\u00a0b";', "a no-break space"],
  ["int x = 2 §– 1;", "a dash"],
])("in Solidity, the character in %j is named", async (code, message) => {
  const text = `contract C {\n${code.replace("§", "")}\n}`;
  const own = await runTestFile(nodeSolc, text);
  expect(own.remarks[0]).toEqual(fault(2, 1 + code.indexOf("§"), message));
  const imports = {
    path: "/t.sol",
    find: async () => ({ path: "/a.sol", text }),
  };
  const other = await runTestFile(nodeSolc, 'import "a.sol";', { imports });
  expect(other.remarks[0]).toEqual({ ...own.remarks[0], file: "/a.sol" });
});

test("a well-formed string is not blamed for what it holds", async () => {
  const { remarks } = await runTestFile(
    nodeSolc,
    'contract C { uint unicode"“"; }',
  );
  expect(remarks[0].message).toMatch(/^ParserError: Expected identifier[^“]*$/);
});
