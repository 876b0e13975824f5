import { expect, test } from "vitest";
import { ruleExamples, rules } from "../../reference/format/index.ts";
import { rulesPage } from "./rules-page.ts";

const GOOD = "kind: uint\nbits: 8";
const BAD = "kind: uint";

test("every rule has a heading with its name as the anchor", () => {
  const anchors = rulesPage(rules, ruleExamples).match(/(?<=^### .* #)\S+/gm);
  expect(anchors.sort()).toEqual(Object.keys(rules).sort());
});

test.each([
  [GOOD, GOOD, /failing example of the rule missing-field does not break it/],
  ["kind: uint\nbits: 7", GOOD, /does not break it/],
  [BAD, BAD, /passing example of the rule missing-field breaks missing-field/],
])("%j and %j fail the build", (failing, passing, message) => {
  const examples = { "missing-field": { failing, passing } };
  expect(() => rulesPage(rules, examples)).toThrow(message);
});
