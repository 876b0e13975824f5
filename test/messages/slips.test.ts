import { describe, expect, test } from "vitest";
import { readEditorText } from "../../src/models/editor/read-text.ts";
import { review } from "../../src/models/example/review.ts";
import { evaluateScenario } from "../../src/models/pointer/check-scenario.ts";
import { decodeScenario } from "../../src/models/value/scenario.ts";
import {
  check,
  LATEST_VERSION,
  lineAndColumn,
} from "../../src/reference/format/index.ts";
import { typeInto } from "./editors.ts";
import { SLIPS, STATE_SLIPS, SYNTAX_SLIPS } from "./slips.ts";

describe.each(Object.entries({ ...SLIPS, state: STATE_SLIPS }))(
  "a slip in %s gets one message with the fix, in every editor",
  (schema, slips) => {
    test.each(slips)("%s", async (text, path, remedy) => {
      const said = Object.entries(await typeInto(schema, text));
      expect(said.length).toBeGreaterThan(1);
      for (const [editor, problems] of said) {
        expect(problems, editor).toMatchObject([
          { path, message: expect.stringContaining(remedy) },
        ]);
      }
    });
  },
);

test.each(SYNTAX_SLIPS)("%j cannot be read", (text, line, remedy) => {
  const message = expect.stringContaining(remedy);
  const { fault } = readEditorText(text);
  expect(fault.message).toEqual(message);
  expect(lineAndColumn(text, fault.from).line).toBe(line);
  expect(review("pointer", text, LATEST_VERSION).problems).toMatchObject([
    { path: `line ${line}`, message },
  ]);
  const [report] = check([{ name: "typed", content: text }]).files;
  expect(report.problems).toMatchObject([{ line, message }]);
});

// prettier-ignore
test.each([
  ["pointer/expression", "{ ~min: [1, 2] }"],
  ["pointer/expression", "{ ~sha256: [] }"],
  ["pointer/expression", '"1e18"'],
  ["pointer/expression", "-1"],
  ["pointer/expression", "keccak256(abi.encodePacked(a, b))"],
  ["pointer/expression", "a ** 2"],
  ["pointer", "{ location: stack, slot: 0, size: [] }"],
  ["pointer", "{ template: cell, slot: base }"],
  ["pointer", "{ define: {}, in: cell }"],
  ["program/context", "{ identifier: f }"],
  ["program/instruction", "{ offset: 0, operation: PUSH1 0x80 }"],
  ["type", "{ kind: struct, contains: [], location: storage }"],
  ["type", "{ kind: enum, values: { A: 0 } }"],
])("%s %s gets no guess, since any would mislead", (schema, text) => {
  const { problems } = review(schema, text, LATEST_VERSION);
  expect(problems).toHaveLength(1);
  expect(problems[0].message).not.toMatch(/did you mean|write `|put it|inside `/);
});

test("a part of a pointer is warned of a name that the page's example did not use", () => {
  const list = (count) =>
    `list: { count: ${count}, each: i, is: { location: storage, slot: base } }`;
  const problemsOf = (text) =>
    review("pointer/collection/list", text, LATEST_VERSION, list(2)).problems;
  expect(problemsOf(list(3))).toEqual([]);
  expect(problemsOf(list("count"))).toMatchObject([
    { severity: "warning", rule: "unknown-variable", path: "/list/count" },
  ]);
});

test("a warning leaves the result in place", async () => {
  const pointer = { location: "storage", slot: 0 };
  const unreached = {
    if: { "~sum": [] },
    then: { ...pointer, slot: "base" },
    else: pointer,
  };
  expect(await evaluateScenario({ pointer: unreached }, {})).toMatchObject({
    report: { regionCount: 1 },
    problems: [{ severity: "warning", part: "pointer", path: "/then/slot" }],
  });
  const type = { kind: "bool", bits: 8 };
  expect(await decodeScenario({ type, pointer })).toMatchObject({
    result: { node: { typeName: "bool" } },
    faults: [{ severity: "warning", path: "/type/bits" }],
  });
});

test("a widget's own field may be misspelt too", async () => {
  const { faults } = await decodeScenario({ type: {}, pointers: {} });
  expect(faults).toEqual([
    {
      path: "/pointers",
      message: "unknown field `pointers`: did you mean `pointer`?",
    },
  ]);
});
