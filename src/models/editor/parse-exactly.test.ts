import { expect, test } from "vitest";
import { check } from "../../reference/format/index.ts";
import { review } from "../example/review.ts";
import { readWorkText } from "../pointer/linking.ts";
import { readState } from "../pointer/read-state.ts";
import { readEditorText } from "./read-text.ts";

const SLOT =
  "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc";

test.each([
  [`slot: ${SLOT}`, `as \`"${SLOT}"\``],
  ['{ "slot": 9007199254740993 }', 'as `"0x20000000000001"`'],
  ["slot: { ~sum: [1, 1e30] }", "write it in hex, in quotes"],
  ['{ "slot": 1e999 }', "write it in hex, in quotes"],
  ["slot: .inf", "`.inf` is not a number that JSON can hold"],
  ["slot: .NaN", "`.NaN` is not a number that JSON can hold"],
])(
  "%s gives no value to run or convert, and says what to write",
  (text, remedy) => {
    const { parsed, fault } = readEditorText(text);
    expect(parsed).toBeUndefined();
    expect(fault.message).toContain(remedy);
    expect(text.slice(fault.from)).toMatch(/^(0x|9007|1e|\.)/);
    expect(review("pointer", text, "0.1.0-draft.3")).toMatchObject({
      problems: [{ message: fault.message }],
    });
  },
);

test("the largest exact number is kept", () => {
  const { parsed } = readEditorText("slot: 9007199254740991");
  expect(parsed.value).toEqual({ slot: 2 ** 53 - 1 });
});

test("a slot that is a key needs no quotes, and keeps every digit", () => {
  const { parsed } = readWorkText("state", `storage:\n  ${SLOT}: "0x01"`);
  expect(readState(parsed.value)).toEqual({
    state: { storage: { [SLOT]: "0x01" } },
    problems: [],
  });
});

test.each([
  `stack: [${SLOT}]`,
  `storage: { "0x0": ${SLOT} }`,
  "memory: 0x0001",
  "observedStackHeight: 1e30",
])("the state %s is refused", (text) => {
  const { parsed } = readWorkText("state", text);
  expect(readState(parsed.value).problems).toHaveLength(1);
});

test("check tells the author of an unquoted slot to quote it", () => {
  const content = `location: storage\nslot: ${SLOT}\n`;
  expect(
    check([{ name: "slot.yaml", content }]).files[0].problems,
  ).toMatchObject([
    {
      rule: "unsafe-integer",
      line: 2,
      remedy: expect.stringContaining("in quotes"),
    },
  ]);
});
