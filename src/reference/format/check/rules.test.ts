import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  check,
  checkValue,
  parseText,
  ruleExamples,
  rules,
  schemaRules,
  schemas,
  validate,
} from "../index.ts";

const problemsIn = (content, options) =>
  check([{ name: "example", content }], options).files[0].problems;

describe.each(Object.entries(ruleExamples))(
  "%s",
  (rule, { failing, passing, options }) => {
    test("is broken by its failing example", () => {
      const found = problemsIn(failing, options).map(({ severity, rule }) => [
        severity,
        rule,
      ]);
      expect(found).toEqual([[rules[rule].severity, rule]]);
    });

    test("is kept by its passing example", () => {
      expect(problemsIn(passing, options)).toEqual([]);
    });
  },
);

test("the table has the schema rules, and examples wherever one can be shown", () => {
  expect(Object.keys(rules)).toEqual(
    expect.arrayContaining(Object.keys(schemaRules)),
  );
  expect(Object.keys(rules).filter((rule) => !(rule in ruleExamples))).toEqual([
    "unreadable-file",
    "schema-mismatch",
  ]);
});

describe("no false alarm", () => {
  test.each(Object.keys(schemas))("in the examples of %s", (name) => {
    const examples = schemas[name].examples as unknown[];
    expect(
      examples.flatMap((value) => checkValue(name, value).problems),
    ).toEqual([]);
  });

  const FENCE = /^```(?:yaml|json) (.*\bschema=(\S+).*)\n([^]*?)^```/gm;
  const valid = readdirSync("spec", { recursive: true })
    .filter((file) => file.endsWith(".mdx"))
    .flatMap((file) => [
      ...readFileSync(`spec/${file}`, "utf8").matchAll(FENCE),
    ])
    .filter(([, meta]) => !/\sinvalid\b/.test(meta.replace(/"[^"]*"/g, "")));

  test("in the spec's prose", () => {
    expect(valid.length).toBeGreaterThan(20);
    const problems = valid.flatMap(([, meta, schema, text]) =>
      checkValue(
        `ethdebug/format/${schema}`,
        parseText(text).value,
      ).problems.map(({ message }) => `${meta}: ${message}`),
    );
    expect(problems).toEqual([]);
  });
});

describe("checkValue", () => {
  const hashOf = (operand) => ({ "~keccak256": [operand] });
  const memory = (offset) => ({ location: "memory", offset, length: 1 });

  // prettier-ignore
  test.each([
    ["pointer/expression", { "~sum": ["i", { "~read": "r" }, { ".slot": "~this" }, hashOf("key")] }, []],
    ["pointer/expression", hashOf(1), ["bytes-expected"]],
    ["pointer/region", memory({ "~sum": ["i", { ".slot": "r" }] }), []],
    ["pointer/region/memory", memory({ ".slot": "~this" }), ["no-such-property"]],
    ["pointer/scheme/segment", { slot: { ".slot": "~this" } }, ["circular-reference"]],
    ["pointer/collection/list", { list: { count: "n", each: "i", is: memory(hashOf("i")) } }, ["bytes-expected"]],
    ["pointer/collection/reference", { template: "shared" }, []],
    ["pointer/template", { expect: [], for: memory({ "~read": "r" }) }, []],
    ["pointer/template", { expect: [], for: memory("i") }, ["unknown-variable"]],
    ["pointer", memory("i"), ["unknown-variable"]],
    ["pointer", { group: [{ template: "shared" }, memory({ "~read": "r" })] }, []],
    ["pointer", memory({ ".length": "$this" }), ["old-spelling"]],
    ["pointer/collection/scope", { define: { base: 1 }, in: memory("bsae") }, ["unknown-variable"]],
    ["pointer/scheme/segment", { slot: 0, ofset: 1 }, ["ignored-field"]],
    ["pointer/scheme/segment", { location: "stack", name: "top", slot: 0 }, []],
    ["program/context/function", { identifer: "f", jump: true }, ["ignored-field"]],
    ["type", { kind: "bool", "x-vendor": 1 }, []],
    ["type", { kind: "felt", class: "elementary", prime: 7 }, []],
    ["type", { kind: "bool", constructor: 1 }, ["ignored-field"]],
    ["type", { kind: "alias", contains: { type: { id: 1 } }, definition: { name: "A", locaton: {} } }, ["ignored-field"]],
    ["type", { kind: "mapping", contains: { key: { type: { id: 1 }, name: "k" }, value: { type: { id: 1 } } } }, ["ignored-field"]],
    ["type", { kind: "function", external: true, contains: { parameters: { type: { id: 1 } }, contract: { type: { id: 2 } } } }, []],
    ["type", { kind: "function", internal: true, contains: { parameters: { type: { id: 1 } }, contract: { type: { id: 2 } } } }, ["ignored-field"]],
    ["type/wrapper", { type: { id: "elsewhere" } }, []],
    ["type/wrapper", { type: { kind: "string", encoding: "utf16le" } }, ["unknown-encoding"]],
    ["materials/encoding", " Latin1 ", []],
    ["materials/encoding", "iso-2022-kr", []],
    ["materials/id", 2 ** 53, ["unsafe-integer"]],
    ["data/value", 2 ** 53 - 1, []],
    ["program/context/function/invoke", { invoke: { jump: true, target: { pointer: memory("i") } } }, ["unknown-variable"]],
    ["program/instruction", { offset: 0, operation: { mnemonic: "PUSH1", arguments: [256] } }, ["operation-mismatch"]],
  ])("%s %j", (name, value, expected) => {
    const { problems } = checkValue(`ethdebug/format/${name}`, value);
    expect(problems.map(({ rule }) => rule)).toEqual(expected);
  });

  test("refuses a cycle, and throws for an unknown schema", () => {
    const pointer = { group: [] };
    pointer.group.push(pointer);
    expect(
      checkValue("ethdebug/format/pointer", pointer).problems[0].rule,
    ).toBe("cyclic-value");
    expect(() => checkValue("pointr", {})).toThrow("ethdebug/format/pointer");
  });
});

test("an ignored field leaves a value valid, and `validate` says nothing of it", () => {
  const type = { kind: "bytes", bits: 256 };
  expect(validate("ethdebug/format/type", type)).toEqual({
    valid: true,
    problems: [],
  });
  expect(
    check([{ name: "type", content: JSON.stringify(type) }]),
  ).toMatchObject({
    valid: true,
    files: [{ problems: [{ severity: "warning", rule: "ignored-field" }] }],
  });
});
