import { describe, expect, test } from "vitest";
import { MAX_NESTING, validate } from "../index.ts";

const problems = (name, value) =>
  validate(`ethdebug/format/${name}`, value).problems;
const brief = (name, value) =>
  problems(name, value).map(({ rule, path, message }) => [rule, path, message]);

const top = { location: "stack", slot: 0 };
const slot = (expression) => ({ location: "storage", slot: expression });
const array = (type) => ({ kind: "array", contains: { type } });
const signature = { parameters: { type: { id: 1 } } };

// prettier-ignore
const MISTAKES = [
  ["type", array({ kind: "uint", bits: 12 }), "out-of-range", "/contains/type/bits", "`bits` must be a multiple of 8, such as 8 or 16"],
  ["type", { kind: "uint", bits: 257 }, "out-of-range", "/bits", "`bits` must be from 8 to 256, not 257"],
  ["type", { kind: "uint", bits: "8" }, "wrong-type", "/bits", '`bits` must be an integer, not "8": write `8`, without quotes'],
  ["type", { kind: "uint" }, "missing-field", "", expect.stringMatching(/^missing field `bits`: add an integer, such as \d+$/)],
  ["type", { kind: "uint", bit: 8 }, "unknown-field", "/bit", "unknown field `bit`: did you mean `bits`?"],
  ["type", { knid: "bool" }, "unknown-field", "/knid", "unknown field `knid`: did you mean `kind`?"],
  ["type", { kind: "uint256" }, "wrong-value", "/kind", '"uint256" is not a known `kind`: write `{ "kind": "uint", "bits": 256 }`'],
  ["type", { kind: "felt" }, "missing-field", "", '"felt" is not a known `kind`, so it needs `class`'],
  ["type", { kind: "bool", class: "complex" }, "wrong-value", "/class", '`class` must be "elementary", not "complex"'],
  ["type", { kind: "bool", contains: [] }, "unknown-field", "/contains", "`contains` is not allowed here: the fields here are `kind` and `class`"],
  ["type", { kind: "box", class: "complex", contains: { type: { kind: 1 } } }, "wrong-type", "/contains/type/kind", "`kind` must be a string, not 1: put it in quotes"],
  ["type", { kind: "function", contains: signature }, "missing-field", "", "the value needs one of `internal: true` or `external: true`"],
  ["type", { kind: "function", internal: "yes", contains: signature }, "wrong-type", "/internal", '`internal` must be a boolean, not "yes": write `true`'],
  ["type", { kind: "contract", library: true, interface: true }, "conflicting-fields", "", "`library: true` and `interface: true` exclude each other: keep one"],
  ["type", { kind: "function", internal: true, contains: { parameters: { type: { kind: "uint", bits: 8 } } } }, "wrong-value", "/contains/parameters/type/kind", '`kind` must be "tuple", not "uint"'],
  ["type/complex/tuple", array({ kind: "bool" }), "wrong-value", "/kind", '`kind` must be "tuple", not "array"'],
  ["pointer/region/memory", top, "wrong-value", "/location", '`location` must be "memory", not "stack"'],
  ["program/context", { invoke: { jump: true, target: top } }, "missing-field", "/invoke/target", "missing field `pointer`: put `location` and `slot` inside `pointer`"],
  ["program/context", { return: { data: { group: [top] } } }, "missing-field", "/return/data", "missing field `pointer`: put `group` inside `pointer`"],
  ["pointer/template", { expect: [], ...top }, "missing-field", "", "missing field `for`: put `location` and `slot` inside `for`"],
  ["pointer/template", top, "missing-field", "", "missing fields `expect` and `for`: put `location` and `slot` inside `for`"],
  ["pointer", { location: "code", offset: 4, end: 36 }, "unknown-field", "/end", "`end` is not allowed here: give `length` instead"],
  ["pointer", slot(top), "wrong-length", "/slot", "`slot` must have exactly 1 field, not 2, and cannot have `location` or `slot`: to use a region's bytes, give it a `name`, and `~read` that name later in a `group`"],
  ["type/specifier", { id: 1, kind: "uint", bits: 8 }, "conflicting-fields", "", "`id` cannot be used together with `kind` or `bits`: keep one or the other"],
  ["data/value", "ff", "wrong-spelling", "", 'the value must be a hex string (`0x` and one or more hex digits), not "ff": write `"0xff"`'],
  ["data/value", NaN, "wrong-type", "", "the value must be an integer or a hex string, not NaN"],
  ["data/value", 1n, "wrong-type", "", "the value must be an integer or a hex string, not a bigint"],
  ["materials/source-range", { source: { id: 0 }, range: {} }, "missing-field", "/range", "missing fields `offset` and `length`"],
  ["pointer", undefined, "wrong-type", "", 'the value must be an object, not undefined: write a pointer, such as `{ "location": "storage", "slot": 0 }`'],
  ["pointer", { location: "memory", ofset: 0, length: 1 }, "unknown-field", "/ofset", "unknown field `ofset`: did you mean `offset`?"],
  ["pointer", { locaton: "stack", slot: 0 }, "unknown-field", "/locaton", "unknown field `locaton`: did you mean `location`?"],
  ["pointer", { location: "storge", slot: 0 }, "wrong-value", "/location", '`location` cannot be "storge": did you mean "storage"?'],
  ["pointer", { location: "memory", slot: 0 }, "wrong-value", "/location", '`location` is "memory", which needs `offset` and `length` and has no `slot`'],
  ["pointer", { group: [top, { slot: 0 }] }, "missing-field", "/group/1", "item 1 of `group` needs one of `location`, `group`, `list`, `if`, `define`, `template` or `templates`"],
  ["pointer", { iff: 1, then: top }, "unknown-field", "/iff", "unknown field `iff`: did you mean `if`?"],
  ["pointer", { group: [] }, "wrong-length", "/group", "`group` must not be empty: if there is nothing to list, leave it out"],
  ["pointer", { group: [top], template: "t" }, "conflicting-fields", "", "`group` cannot be used together with `template`: give each an object of its own, and nest one in the other"],
  ["pointer", { define: { "a/b": 1 }, in: top }, "wrong-spelling", "/define/a~1b", 'a name here must be an identifier (letters, digits, `_`, `-` and `$`, with no digit first), not "a/b"'],
  ["pointer", slot({ $sum: [1, 2] }), "old-spelling", "/slot/$sum", "`$sum` became `~sum` in draft.2"],
  ["pointer", slot({ $sized4: 1 }), "old-spelling", "/slot/$sized4", "`$sized4` became `~sized4` in draft.2"],
  ["pointer", slot({ $read: "$this" }), "old-spelling", "/slot/$read", "`$read` became `~read` in draft.2, and `$this` became `~this`"],
  ["pointer", slot({ sum: [] }), "unknown-field", "/slot/sum", "unknown operator `sum`: did you mean `~sum`?"],
  ["pointer", slot({ "~keccak265": [] }), "unknown-field", "/slot/~0keccak265", "unknown operator `~keccak265`: did you mean `~keccak256`?"],
  ["pointer", slot({ "~quotient": [1] }), "wrong-length", "/slot/~0quotient", "`~quotient` must have exactly 2 items, not 1"],
  ["program/context", { remrak: "hi" }, "unknown-field", "/remrak", "unknown field `remrak`: did you mean `remark`?"],
  ["program/context", { invoke: { jump: true, create: true } }, "conflicting-fields", "/invoke", "`jump` cannot be used together with `create`: keep one or the other"],
  ["program/context", { invoke: { jump: true, gas: { pointer: top } } }, "unknown-field", "/invoke/gas", "`gas` is not allowed here: the fields here are `jump`, `target`, `arguments`, `activation`, `identifier`, `declaration` and `type`"],
];

describe("one mistake gives one problem", () => {
  test.each(MISTAKES)("%s %o", (name, value, rule, path, message) => {
    expect(validate(`ethdebug/format/${name}`, value)).toEqual({
      valid: false,
      problems: [{ severity: "error", rule, path, message }],
    });
  });
});

test("a short name is not taken for a slip", () => {
  expect(brief("pointer", { in: top })).toEqual([
    ["missing-field", "", expect.stringContaining("needs one of")],
  ]);
});

test.each([
  [{ location: "memory", offset: -1, length: null }, ["/offset", "/length"]],
  [{ location: "memory", ofset: -1, length: 1 }, ["/ofset", "/ofset"]],
  [{ locaton: "stack", slto: 0 }, ["/locaton", "/slto"]],
  [{ location: "stack", colour: "dark red" }, ["", "/colour"]],
  [slot({ $sum: [{ $read: "a" }] }), ["/slot/$sum", "/slot/$sum/0/$read"]],
])("two mistakes give two problems: %j", (pointer, paths) => {
  expect(problems("pointer", pointer).map(({ path }) => path)).toEqual(paths);
});

test("`$this` and `$wordsize` are ordinary names in draft.2", () => {
  const sum = { "~sum": ["$wordsize", { ".slot": "$this" }] };
  expect(problems("pointer/expression", sum)).toEqual([]);
});

describe("schema names", () => {
  test("may start with schema:", () => {
    expect(validate("schema:ethdebug/format/pointer", top).valid).toBe(true);
  });

  test.each([
    ["ethdebug/format/pointr", "ethdebug/format/pointer"],
    ["uint", "ethdebug/format/type/elementary/uint"],
    ["constructor", "ethdebug/format/"],
  ])("%s throws with the nearest names", (name, nearest) => {
    expect(() => validate(name, {})).toThrow(
      `Unknown schema "${name}". The nearest names are ${nearest}`,
    );
  });
});

describe("text from the document", () => {
  test.each(["__proto__", "constructor", "toString"])(
    "%s is an ordinary name",
    (name) => {
      const unknown = [
        [
          "unknown-field",
          `/${name}`,
          expect.stringContaining(
            `unknown field \`${name}\`: the fields here are`,
          ),
        ],
      ];
      expect(brief("pointer", { ...top, [name]: 1 })).toEqual(unknown);
      expect(brief("program/context", { [name]: 1 })).toEqual(unknown);
      expect(
        brief("program/context", { invoke: { jump: true, [name]: 1 } }),
      ).toHaveLength(1);
      expect(brief("pointer", { define: { [name]: 1 }, in: top })).toEqual([]);
      expect(
        brief("pointer", { define: { [name]: -1 }, in: top }),
      ).toHaveLength(1);
    },
  );

  test("is escaped and truncated in messages", () => {
    const name = `\x1b[2J\n${"a".repeat(1000)}`;
    expect(problems("pointer", { ...top, [name]: 1 })[0].message).toContain(
      `unknown field \`\\u{1b}[2J\\u{a}${"a".repeat(43)}…\``,
    );
  });
});

describe("size", () => {
  const nest = (times, wrap, core) =>
    Array.from({ length: times }).reduce(wrap, core);

  // Each would never finish if a subtree were validated twice per level.
  // prettier-ignore
  test.each([
    ["pointer", 1, (p) => ({ if: 1, then: p }), top],
    ["pointer", 2, (p) => ({ group: [p] }), top],
    ["pointer/expression", 1, (e) => ({ "~sized1": e }), 1],
    ["type", 2, array, { kind: "bool" }],
    ["type", 2, (type) => ({ kind: "box", class: "complex", contains: { type } }), { kind: "bool" }],
    ["type", 6, (type) => ({ kind: "function", external: true, contains: { parameters: { type: { kind: "tuple", contains: [{ type }] } } } }), { kind: "bool" }],
    ["program/context", 2, (c) => ({ gather: [c, {}] }), {}],
  ])("%s nests up to the limit and no further (%#)", (name, levels, wrap, core) => {
    const times = Math.floor((MAX_NESTING - 1) / levels);
    const rules = (value) => problems(name, value).map(({ rule }) => rule);
    expect(rules(nest(times, wrap, core))).toEqual([]);
    expect(rules(nest(times, wrap, null))).toEqual(["wrong-type"]);
    expect(rules(nest(times + 2, wrap, core))).toEqual(["too-deep"]);
    expect(rules(nest(100_000, wrap, core))).toEqual(["too-deep"]);
  });

  test("a value that contains itself is refused where the cycle closes", () => {
    const pointer = { group: [top, top] };
    expect(brief("pointer", pointer)).toEqual([]);
    pointer.group.push(pointer);
    expect(brief("pointer", pointer)).toEqual([
      [
        "cyclic-value",
        "/group/2",
        "this value contains itself, which JSON cannot express",
      ],
    ]);
  });

  test("every one of 150,000 faults is reported", () => {
    const indexes = Array.from({ length: 150_000 }, (_, index) => index);
    const group = indexes.map(() => slot(-1));
    expect(problems("pointer", { group })).toHaveLength(indexes.length);
    const wide = Object.fromEntries(indexes.map((index) => [`k${index}`, 0]));
    expect(problems("pointer", { ...top, ...wide })).toHaveLength(
      indexes.length,
    );
  }, 120_000);
});
