// Text from a word processor or a web page, in `check` and in the editors.
import { expect, test } from "vitest";
import { underlinesOf } from "../../src/models/checker/underlines.ts";
import { underline } from "../../src/models/editor/read-text.ts";
import { review } from "../../src/models/example/review.ts";
import { checkScenario } from "../../src/models/pointer/check-scenario.ts";
import { readWorkText } from "../../src/models/pointer/linking.ts";
import { check, LATEST_VERSION } from "../../src/reference/format/index.ts";

function inChecker(text) {
  const [report] = check([{ name: "typed", content: text }]).files;
  return underlinesOf(text, report);
}

function inExplainer(text, part = "pointer") {
  const reading = readWorkText(part, text);
  const pointer = { location: "stack", slot: 0 };
  const given = reading.parsed && { pointer, [part]: reading.parsed.value };
  return underline(reading, given && checkScenario(given).problems);
}

const inExample = (text, schema = "pointer") =>
  review(schema, text, LATEST_VERSION).problems;

/** `§` stands before the character at fault. */
function expectNamed(editor, marked, name) {
  expect(editor(marked.replace("§", "")), editor.name).toContainEqual(
    expect.objectContaining({
      from: marked.indexOf("§"),
      message: expect.stringContaining(name),
    }),
  );
}

// prettier-ignore
test.each([
  ['{"location": "stack", "slot": 0§,\n}', "trailing comma"],
  ['{"group": [{"location": "stack", "slot": 0}§, ]}', "trailing comma"],
  ['{"location": "stack", "slot": 0}§,\n', "trailing comma"],
  ['{"location": "stack",§, "slot": 0}', "no item comes before this comma"],
  ['{"location":§\u00a0"stack"}', "no-break space (U+00A0)"],
  ['{"location": "stack", "slot": 0§\u200b}', "zero-width space"],
  ['§\u200b{"location": "stack", "slot": 0}', "zero-width space"],
  ['{"location": "stack",§\ufeff"slot": 0}', "byte-order mark"],
  ['{"location": "stack§\u202f", "slot": 0}', "no-break space (U+202F)"],
  ["{ §“location”: “stack” }", "typographic quote (“"],
  ["{§‘location’: ‘stack’}", "typographic single quote"],
  ['{"location": "stack§”, "slot": 0}', "typographic quote (”"],
  ['{"slot": 0, "location": "stack§”}', "typographic quote (”"],
  ['{"location": "stack", "slot": §−1}', "minus sign"],
  ['{"location"§："stack"}', "full-width character (："],
  [`{"location": §'stack'}`, "single quotes"],
  ['{"location": "stack", §// “top”\n"slot": 0}', "no comments"],
  ['{"location": "stack", §# top\n"slot": 0}', "no comments"],
  ["location: §“stack”\nslot: 0", "typographic quote"],
  ["§“location”: stack\n“slot”: 0", "typographic quote"],
  ['location: "stack§”\nslot: 0\n', "typographic quote"],
  ["location:§\u00a0stack\nslot: 0", "no-break space"],
  ["location: stack\rslot: 0§\u00a0", "no-break space"],
  ["group:\n  - location: stack\n§\u00a0\u00a0  slot: 0", "no-break space"],
  ["location: stack\n§\u200bslot: 0", "zero-width space"],
  ["group:\n  §– location: stack\n    slot: 0", "a dash"],
  ["{ location: stack§，slot: 0 }", "full-width character"],
  ["location: stack\nslot: 0§,", "trailing comma"],
  ['location: "stack"§,\nslot: 0', "trailing comma"],
])("%j names its character, at its place", (marked, name) => {
  for (const editor of [inChecker, inExplainer, inExample])
    expectNamed(editor, marked, name);
});

test("so do a type and a state", () => {
  expectNamed((text) => inExample(text, "type"), "kind: §“bool”", "quote");
  expectNamed((text) => inExplainer(text, "state"), "memory: §‘0x01’", "quote");
});

test.each([
  '{"kind": "bool", "note": "a “flag” — on or off" "bits": 8}',
  "location: stack # it’s the top\n  slot: 0",
  "location: stack\nslot: 0\nnote: the “top”",
])("%j does not blame a character that is at home", (text) => {
  const problems = inChecker(text);
  expect(problems).toHaveLength(1);
  expect(problems[0].message).not.toContain("U+");
});

test.each(["# none yet\n", "// none\n\n/* as\nyet */", "---\n  # none\r\n"])(
  "%j leaves an optional box empty",
  (text) => {
    for (const part of ["templates", "state"])
      expect(readWorkText(part, text).parsed.value).toEqual({});
    expect(inExplainer(text)).toHaveLength(1);
  },
);

test("a value after a comment is read", () => {
  const { parsed } = readWorkText("state", "# one word\nstack: []");
  expect(parsed.value).toEqual({ stack: [] });
});
