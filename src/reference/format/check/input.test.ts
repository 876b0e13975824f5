import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { check, FORMAT_VERSION, MAX_NESTING } from "../index.ts";
import { MAX_GROUPS, MAX_PLACES, MAX_SCHEMA_PROBLEMS } from "./limits.ts";

const checked = (content, options?) =>
  check([{ name: "file", content }], options).files[0];
const slot = (expression) => ({ location: "storage", slot: expression });
const times = (length, make) =>
  Array.from({ length }, (_, index) => make(index));
const group = (members) => JSON.stringify({ group: members });
const resources = (pointers, types = {}) =>
  JSON.stringify({
    ethdebug: {
      schema: "ethdebug/format/info/resources",
      version: FORMAT_VERSION,
    },
    types,
    pointers,
  });

describe("files as people have them", () => {
  const value = { group: [slot(0), slot({ "~keccak256": [1] })] };
  const json = JSON.stringify(value, null, 2);
  const plain = checked(json);

  test("a problem has its rule, path, line and column", () => {
    expect(plain).toMatchObject({
      outcome: "invalid",
      recognised: "a pointer",
    });
    expect(plain.problems).toMatchObject([
      {
        rule: "bytes-expected",
        path: "/group/1/slot/~0keccak256/0",
        line: 11,
        column: 11,
        count: 1,
      },
    ]);
    expect(structuredClone(plain)).toEqual(JSON.parse(JSON.stringify(plain)));
  });

  test.each([
    ["UTF-8 bytes", Buffer.from(json)],
    ["a byte-order mark", Buffer.from(`\uFEFF${json}`)],
    ["a mark in a string", `\uFEFF${json}`],
    ["CR", json.replaceAll("\n", "\r")],
    ["CRLF", json.replaceAll("\n", "\r\n")],
    [
      "PowerShell's UTF-16",
      Buffer.from(`\uFEFF${json.replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
  ])("%s", (_, content) => {
    expect(checked(content)).toEqual(plain);
  });

  test.each([
    ["YAML", stringify(value), 7, 11],
    ["YAML with CR", stringify(value).replaceAll("\n", "\r"), 7, 11],
    [
      "the banner of solcjs",
      `>>> Cannot retry compilation with SMT because there are no SMT solvers available.\r\n${json}`,
      12,
      11,
    ],
  ])("%s moves only the place", (_, content, line, column) => {
    const { rule, path, message } = plain.problems[0];
    expect(checked(content).problems).toMatchObject([
      { rule, path, message, line, column },
    ]);
  });

  test("JSON that is cut off anywhere is called so", () => {
    const text = '{"a": [true, -1.5e3, "\\u00e9\\n", {"b": null}], "c": {}}';
    const rules = times(
      text.length - 1,
      (end) => checked(text.slice(0, end + 1)).problems[0].rule,
    );
    expect(new Set(rules)).toEqual(new Set(["cut-off"]));
  });

  test("YAML may use an anchor many times", () => {
    expect(
      checked(
        `group:\n  - &a { location: stack, slot: 0 }\n${"  - *a\n".repeat(5000)}`,
      ).valid,
    ).toBe(true);
  });
});

describe("what cannot be checked", () => {
  const laughs = times(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  const chain = times(5000, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`);

  // prettier-ignore
  test.each([
    ["nothing", " \n", "empty-input", "empty"],
    ["a banner alone", ">>> No solvers.\n", "empty-input", "empty"],
    ["an image", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "not-text", "binary"],
    ["two values", '{"kind": "bool"}\n{"kind": "bool"}', "syntax-error", "more text"],
    ["two documents", "kind: bool\n---\nkind: bool", "syntax-error", "second YAML document"],
    ["cut-off YAML", "group: [{ location: stack", "cut-off", "truncated"],
    ["a package", '{"name": "a", "version": "1.0.0", "types": "a.d.ts"}', "unrecognised-input", '"name", "version"'],
    ["a manifest", "apiVersion: v1\nkind: Pod\nmetadata: {}", "unrecognised-input", "not ethdebug"],
    ["a list", "[]", "unrecognised-input", "a list"],
    ["null", "null", "unrecognised-input", "null"],
    ["prose", "Hello there", "unrecognised-input", "plain text"],
    ["a page", "<!doctype html>", "unrecognised-input", "HTML"],
    ["a source", "pragma solidity ^0.8.0;\ncontract A {}", "unrecognised-input", "Solidity source"],
    ["a Markdown fence", 'See:\n```json\n{"kind": "bool"}\n```', "unrecognised-input", "Markdown"],
    ["JSON in a string", JSON.stringify('{\n  "kind": "bool"\n}'), "unrecognised-input", "encoded twice"],
    ["a tool's messages", 'Warning: old Node\n{"kind": "bool"}', "unrecognised-input", "before the JSON"],
    ["a comment before", '// a type\n{"kind": "bool"}', "syntax-error", "no comments"],
    ["a comment inside", '{ /* a type */ "kind": "bool"}', "syntax-error", "no comments"],
    ["a comment after", '{"kind": "bool"} // a type', "syntax-error", "no comments"],
    ["an artifact", '{"abi": [], "bytecode": "0x"}', "unrecognised-input", "artifact"],
    ["an input", '{"language": "Solidity", "sources": {}}', "unrecognised-input", "Standard JSON input"],
    ["a bare build-info", '{"id": "1", "source_id_to_path": {}, "language": "Solidity"}', "unrecognised-input", "--build-info"],
    ["a listing", "\n======= A.sol:A =======\nDebug Data (ethdebug/format/program):\n{}", "unrecognised-input", "--standard-json"],
    ["deep JSON", "[".repeat(5e6), "too-deep", "1000 levels"],
    ["a deep pointer", `${'{"group":['.repeat(200)}${"]}".repeat(200)}`, "too-deep", `${MAX_NESTING} levels`],
    ["deep YAML in brackets", `a: ${"[".repeat(1e6)}`, "too-deep", "400 levels"],
    ["deep YAML in blocks", `${"- ".repeat(1e6)}a`, "too-deep", "400 levels"],
    ["aliases that double", `a0: &a0 x\n${laughs.join("\n")}`, "too-large", "aliases"],
    ["aliases that nest", `a0: &a0 x\n${chain.join("\n")}`, "too-deep", "400 levels"],
    ["long YAML", "a: 1\n".repeat(1.1e6), "too-large", "5 MB"],
  ])("%s", (_, content, rule, words) => {
    expect(checked(content)).toMatchObject({
      outcome: "unreadable",
      valid: false,
      problems: [{ rule, message: expect.stringContaining(words) }],
    });
  });
});

describe("groups", () => {
  test.each([
    ["a schema's", (n) => slot(-1 - n), "out-of-range"],
    ["a rule's", (n) => slot(`v${n}`), "unknown-variable"],
  ])("%s fault, a thousand times, is one", (_, make, rule) => {
    const { problems } = checked(group(times(1000, make)));
    expect(problems).toMatchObject([
      { rule, count: 1000, path: "/group/0/slot" },
    ]);
    expect(problems[0].places).toHaveLength(MAX_PLACES);
  });

  test("past the limit, the report says that a count is too low", () => {
    const { problems, unchecked } = checked(
      group(times(MAX_SCHEMA_PROBLEMS + 5, () => 0)),
    );
    expect(problems).toMatchObject([{ count: MAX_SCHEMA_PROBLEMS }]);
    expect(unchecked).toEqual([expect.stringContaining("too low")]);
  });

  test("different faults are told apart, up to a limit, and all are counted", () => {
    const { problems } = checked(
      group(times(40, (n) => slot("v".repeat(n + 1)))),
    );
    expect(problems.map(({ count }) => count)).toEqual([
      ...times(MAX_GROUPS, () => 1),
      40 - MAX_GROUPS,
    ]);
  });
});

describe("keys", () => {
  test.each([
    [
      '{"define": {"a": 1,\n "\\u0061": 2}, "in": {"location": "stack", "slot": "a"}}',
      2,
      2,
    ],
    ["define:\n  a: 1\n  a: 2\nin: { location: stack, slot: a }", 3, 3],
  ])("a repeat is found where it stands", (text, line, column) => {
    expect(checked(text).problems).toMatchObject([
      { rule: "repeated-key", path: "/define/a", line, column },
    ]);
  });

  test.each(["__proto__", "constructor", "toString"])(
    "%s is a name like any other",
    (name) => {
      const named = { ...slot(name), name };
      const wrapper = { kind: "alias", contains: { type: { id: name } } };
      const uses = {
        expect: [],
        for: { group: [slot(name), slot({ "~read": name })] },
      };
      const rulesIn = (text) =>
        checked(text)
          .problems.map(({ rule }) => rule)
          .sort();
      expect(
        rulesIn(
          resources(
            { a: uses, b: { expect: [], for: { template: name } } },
            { wrapper },
          ),
        ),
      ).toEqual([
        "unknown-region",
        "unknown-template",
        "unknown-type",
        "unknown-variable",
      ]);
      const user = {
        define: { [name]: 1 },
        in: { group: [{ template: name, yields: {} }, uses.for] },
      };
      const sound = resources(
        {
          [name]: { expect: [name], for: named },
          b: { expect: [], for: user },
        },
        { wrapper, [name]: { kind: "bool" } },
      );
      expect(rulesIn(sound)).toEqual([]);
      expect(rulesIn(stringify(JSON.parse(sound)))).toEqual([]);
    },
  );
});

describe("templates", () => {
  const table = (length, body) =>
    resources(
      Object.fromEntries(
        times(length + 1, (n) => [
          `t${n}`,
          {
            expect: [],
            for: n < length ? body({ template: `t${n + 1}` }, n) : slot("x"),
          },
        ]),
      ),
    );
  const brief = (text) =>
    checked(text).problems.map(({ rule, count }) => [rule, count]);

  test("that double at each level are walked once each", () => {
    expect(brief(table(100, (next) => ({ group: [next, next] })))).toEqual([
      ["unknown-variable", 1],
    ]);
  });

  test("that cannot all be followed give a warning", () => {
    const inner = (next) => ({ templates: {}, in: next });
    const doubling = table(100, (next) => ({
      group: [inner(next), inner(next)],
    }));
    const long = table(20_000, (next) => next);
    for (const text of [doubling, long])
      expect(brief(text).map(([rule]) => rule)).toContain("too-complex");
  });

  test("an integer is blamed on the reference that gives it", () => {
    const pointers = {
      hash: { expect: ["key"], for: slot({ "~keccak256": ["key"] }) },
      pass: {
        expect: ["k"],
        for: { define: { key: "k" }, in: { template: "hash" } },
      },
      good: {
        expect: [],
        for: { define: { k: "0x01" }, in: { template: "pass" } },
      },
      bad: { expect: [], for: { define: { k: 1 }, in: { template: "pass" } } },
    };
    expect(checked(resources(pointers)).problems).toMatchObject([
      { rule: "bytes-expected", path: "/pointers/bad/for/in", count: 1 },
    ]);
  });
});

test("progress only rises", () => {
  const fractions = [];
  const files = times(3, (n) => ({ name: `${n}`, content: group([slot(n)]) }));
  check(files, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
});
