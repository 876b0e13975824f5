import { describe, expect, it } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { runTestFile, updateExpectations } from "./index.ts";

const PRAGMA = "pragma solidity >=0.0;\n";
const LICENCE = "// SPDX-License-Identifier: GPL-3.0\n";

// As written, the contract starts at byte 0, and the enum's AST id is 2.
const SOURCE = "contract C { enum E { A } E public e; }\n";
const RANGE = "C.instructions[0].context.code.range";
const offset = (value, name = "C") =>
  `${name}.instructions[0].context.code.range.offset: ${value}`;
const kind = (id, value = "enum") =>
  `.resources.types.t_enum$_E_$${id}.kind: ${value}`;
const file = (lines, source = SOURCE) =>
  `${source}// ----\n${lines.map((line) => `// ${line.trimEnd()}\n`).join("")}`;

async function run(text, options = {}) {
  let compiles = 0;
  const counting = (input) => (compiles++, nodeSolc(input));
  return { ...(await runTestFile(counting, text, options)), compiles };
}

const failedLines = ({ verdicts }) =>
  verdicts
    .filter(({ status }) => status === "failed")
    .map(({ expectation }) => expectation.line);

it("passes a file as written with one compile, and says nothing", async () => {
  expect(await run(file([offset(0), kind(2), "e() -> 0"]))).toMatchObject({
    status: "passed",
    reading: "as-written",
    readingNote: undefined,
    compiles: 1,
  });
});

it.each([false, true])(
  "passes a file that counts the preamble, and says so (inspect: %s)",
  async (inspect) => {
    const text = file([offset(59), kind(3), "e() -> 0"]);
    expect(await run(text, { inspect })).toMatchObject({
      status: "passed",
      reading: "preamble",
      readingNote: expect.stringContaining("with solc's preamble"),
    });
  },
);

it("compiles once for calls, even if they fail", async () => {
  for (const lines of [["e() -> 1"], ["e() -> 1", offset(0)]])
    expect(await run(file(lines))).toMatchObject({
      status: "failed",
      compiles: 1,
    });
});

it.each(["\n", "\r\n"])(
  "gives each source its own preamble, with line ends %j",
  async (end) => {
    const licensed = `// SPDX-License-Identifier: MIT\n${SOURCE}`;
    const sources = `==== Source: a ====\n\ncontract A {}\n==== Source: b ====\n${licensed}`;
    const contents = (index, text) =>
      `.compilation.sources[${index}].contents: ${JSON.stringify(text)}`;
    const readings = {
      "as-written": [offset(1, "A"), offset(32), kind(4)],
      preamble: [
        offset(1 + 59, "A"),
        offset(32 + 23),
        kind(4 + 2),
        contents(0, `${PRAGMA}${LICENCE}\ncontract A {}\n`),
        contents(1, PRAGMA + licensed),
      ],
    };
    for (const [reading, lines] of Object.entries(readings))
      expect(
        await run(file(lines, sources).replaceAll("\n", end)),
      ).toMatchObject({ status: "passed", reading });
  },
);

it("never mixes the readings", async () => {
  const mixed = await run(file([offset(0), kind(3)]));
  expect(mixed).toMatchObject({ status: "failed", reading: "as-written" });
  expect(failedLines(mixed)).toEqual([4]);
});

it("keeps the place of a compile error", async () => {
  const text = file([offset(59)], "contract C {\n  uint x = y;\n}\n");
  expect((await run(text)).remarks).toMatchObject([{ line: 2, column: 12 }]);
});

it("names no reading where both obtain the same", async () => {
  expect(await run(file(["C.contract.name: D"]))).toMatchObject({
    status: "failed",
    reading: "as-written",
    readingNote: undefined,
  });
});

describe("where both fail, the nearer is reported and updated", () => {
  const range = (at, length) =>
    `${RANGE}: {"length": ${length}, "offset": ${at}}`;
  const contents = (text) =>
    `.compilation.sources[0].contents:\n// ${JSON.stringify(text)}`;

  it.each([
    [
      "preamble",
      [kind(3), offset(0), offset(59)],
      [kind(3), offset(59), offset(59)],
    ],
    ["preamble", [kind(3), offset("")], [kind(3), offset(59)]],
    ["preamble", [range(59, 1)], [range(59, 39)]],
    ["preamble", [kind(3, "struct")], [kind(3)]],
    ["preamble", [offset(63)], [offset(59)]],
    [
      "preamble",
      [contents(`${PRAGMA}old`)],
      [contents(PRAGMA + LICENCE + SOURCE)],
    ],
    ["as-written", [kind(2), offset(58)], [kind(2), offset(0)]],
    ["as-written", [range(0, 1)], [range(0, 39)]],
    ["as-written", [kind(2, "struct")], [kind(2)]],
    ["as-written", [offset(4)], [offset(0)]],
    ["as-written", [offset(999)], [offset(0)]],
    ["as-written", [offset("")], [offset(0)]],
  ])("%s for %j", async (reading, before, after) => {
    const stale = await run(file(before));
    expect(stale).toMatchObject({ status: "failed", reading });
    expect(stale.readingNote).toMatch(
      reading === "preamble" ? /^read with solc's/ : /^read as written/,
    );
    const updated = updateExpectations(file(before), stale.verdicts);
    expect(updated).toBe(file(after));
    expect(await run(updated)).toMatchObject({ status: "passed", reading });
  });
});
