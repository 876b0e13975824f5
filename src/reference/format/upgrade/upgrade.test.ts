import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { FORMAT_VERSION, schemasOf, upgrade } from "../index.ts";

const stamp = (schema: string, version = FORMAT_VERSION) => ({
  schema: `ethdebug/format/${schema}`,
  version,
});

/** Tests write `§` for the sign of a term, and `$` in names. */
const old = (text: string): string => text.replaceAll("§", "$");
const now = (text: string): string => text.replaceAll("§", "~");

const POINTER = { location: "storage", slot: { "§sum": [1, "§wordsize"] } };
const program = (context: object) => ({
  contract: { name: "$sum", definition: { source: { id: 0 } } },
  environment: "call",
  context,
  instructions: [{ offset: 0, context }],
});
const CONTEXT = {
  remark: "$wordsize",
  gather: [
    { variables: [{ identifier: "$this", pointer: POINTER }] },
    {
      pick: [
        { invoke: { jump: true, target: { pointer: POINTER } } },
        { return: { data: { pointer: POINTER } } },
        { revert: { reason: { pointer: POINTER } } },
      ],
    },
  ],
};
const resources = (pointer: object) => ({
  ethdebug: stamp("info/resources"),
  types: {
    $sum: { kind: "bool", pointer: { location: "stack", slot: "$wordsize" } },
  },
  pointers: { $read: { expect: [], for: pointer } },
});
const compilation = {
  id: "$this",
  compiler: { name: "x", version: "1" },
  settings: { $sum: ["$wordsize"] },
  sources: [{ id: 0, path: "$this", language: "x", contents: '{"$sum": []}' }],
};
const stamped = { ethdebug: stamp("program"), ...program(CONTEXT) };
const output = {
  contracts: {
    "a/$.sol": {
      C: { evm: { deployedBytecode: { ethdebug: stamped } } },
      I: { evm: { bytecode: { ethdebug: null } } },
    },
  },
  ethdebug: { compilation, resources: resources(POINTER) },
};
const info = {
  ...resources(POINTER),
  ethdebug: stamp("info"),
  compilation,
  programs: [program(CONTEXT)],
};

describe.each([
  ["a pointer", POINTER],
  ["a template", { expect: [], for: POINTER }],
  ["a context", CONTEXT],
  ["a program", stamped],
  ["resources", resources(POINTER)],
  ["an info", info],
  ["solc's output", output],
  ["a build-info", { _format: "hh-sol-build-info-1", output }],
])("in %s, terms change and nothing else", (_, value) => {
  test.each([
    ["JSON", JSON.stringify(value)],
    [
      "JSON with a mark, a banner and CRLF",
      `\uFEFF>>> $sum\n${JSON.stringify(value, null, "\t")}`.replaceAll(
        "\n",
        "\r\n",
      ),
    ],
    ["YAML", stringify(value, { aliasDuplicateObjects: false })],
    ["YAML with aliases", stringify(value)],
  ])("%s", (_, text) => {
    const { text: result, doubts, report } = upgrade(old(text));
    expect(result).toBe(now(text));
    // The type has a field `pointer` on purpose, which must be left as it is.
    const faults = report.problems.filter((p) => p.rule !== "ignored-field");
    expect([...doubts, ...faults]).toEqual([]);
  });
});

test.each([
  [
    "comments and big numbers",
    "# $sum\nlocation: stack  # $this\nslot: {§sum: [123456789012345678901234567890, 1.0, '§wordsize']}",
  ],
  [
    "a variable",
    "define: {a: §wordsize, $wordsize: 1, $sum: 2}\nin: {location: stack, slot: {§sum: [$wordsize, $sum]}}",
  ],
  [
    "an index",
    "list: {count: §wordsize, each: $wordsize, is: {location: stack, slot: $wordsize}}",
  ],
  [
    "a region's name",
    "group: [{name: $this, location: stack, slot: 0}, {location: stack, slot: {§read: $this}}]",
  ],
  [
    "a block of text",
    "location: stack\nslot: >-\n  §wordsize\nlength: {.slot: §this}",
  ],
  [
    "an operator beside its new spelling",
    "location: stack\nslot: {$sum: [], ~sum: []}",
  ],
])("it keeps %s", (_, text) => {
  expect(upgrade(old(text)).text).toBe(now(text));
});

test("an escaped sign is respelled too", () => {
  const text = '{"location":"stack","slot":{"\\u0024sum":[]}}';
  expect(upgrade(text).text).toBe('{"location":"stack","slot":{"~sum":[]}}');
});

test("a value that cannot be recognised needs its schema", () => {
  expect(upgrade('"$wordsize"')).toMatchObject({
    text: '"$wordsize"',
    report: { outcome: "unreadable" },
  });
  const schema = "ethdebug/format/pointer/expression";
  expect(upgrade('"$wordsize"', { schema })).toMatchObject({
    text: '"~wordsize"',
    changes: ["1 term respelled"],
  });
});

test("what may be a name from another pointer is left, and told", () => {
  const text = stringify({
    ...resources({}),
    pointers: {
      inner: { expect: [], for: { location: "stack", slot: "$wordsize" } },
      outer: {
        expect: [],
        for: { define: { $wordsize: 1 }, in: { template: "inner" } },
      },
    },
  });
  const line = text.split("\n").lastIndexOf("      slot: $wordsize") + 1;
  expect(upgrade(text)).toMatchObject({
    text,
    doubts: [{ path: "/pointers/inner/for/slot", line, column: 13 }],
  });
});

test("what is still wrong is reported", () => {
  // Before draft.2, a scope could be taken to outlast its `in`.
  const { changes, report } = upgrade(
    "group:\n  - {define: {a: 1}, in: {location: stack, slot: a}}\n  - {location: stack, slot: {$sum: [a]}}",
  );
  expect(changes).toEqual(["1 term respelled"]);
  expect(report.problems).toMatchObject([
    { rule: "unknown-variable", line: 3 },
  ]);
});

describe("stamps", () => {
  const TABLES = { types: {}, pointers: {} };
  const layouts: [string, (value: object) => string][] = [
    ["JSON", (value) => JSON.stringify(value)],
    ["indented JSON", (value) => JSON.stringify(value, null, 2)],
    ["YAML", (value) => `# Mine\n${stringify(value)}`],
    ["YAML with CRLF", (value) => stringify(value).replaceAll("\n", "\r\n")],
    [
      "YAML in braces",
      (value) => stringify(value, { collectionStyle: "flow" }),
    ],
  ];

  test.each(layouts)("a missing one is added to %s", (_, write) => {
    const { text, changes } = upgrade(
      write({ ethdebug: { resources: TABLES } }),
    );
    expect(parse(text)).toEqual({
      ethdebug: { resources: { ...TABLES, ethdebug: stamp("info/resources") } },
    });
    expect(changes).toEqual(["1 stamp added"]);
  });

  test.each(layouts)("an older one is renewed in %s", (_, write) => {
    const at = (version?: string): string =>
      write({ ethdebug: stamp("info/resources", version), ...TABLES });
    expect(upgrade(at("0.1.0-draft.1")).text.replace(/\s/g, "")).toBe(
      at().replace(/\s/g, ""),
    );
  });

  test("an added one is laid out like its neighbours", () => {
    expect(upgrade("types: {}\r\npointers: {}\r\n").text).toBe(
      `ethdebug:\r\n  schema: ethdebug/format/info/resources\r\n  version: ${FORMAT_VERSION}\r\ntypes: {}\r\npointers: {}\r\n`,
    );
  });

  test("a program gets one alone, and none in an info", () => {
    const bare = program({});
    expect(parse(upgrade(JSON.stringify(bare)).text).ethdebug).toEqual(
      stamp("program"),
    );
    const whole = { ...TABLES, compilation, programs: [bare] };
    expect(parse(upgrade(JSON.stringify(whole)).text)).toEqual({
      ...whole,
      ethdebug: stamp("info"),
    });
  });

  test("a newer one stops the upgrade", () => {
    const text = old(
      JSON.stringify({
        ...resources(POINTER),
        ethdebug: stamp("info/resources", "0.2.0"),
      }),
    );
    expect(upgrade(text)).toMatchObject({
      text,
      changes: [],
      doubts: [{ path: "/ethdebug/version" }],
    });
  });
});

test("every example of the schemas comes back from the old spelling", () => {
  let changed = 0;
  for (const [schema, { examples }] of Object.entries(
    schemasOf(FORMAT_VERSION),
  )) {
    for (const example of (examples ?? []) as unknown[]) {
      const text = JSON.stringify(example, null, 1);
      const { text: result, changes } = upgrade(text.replaceAll('"~', '"$'), {
        schema,
      });
      expect(result, schema).toBe(upgrade(text, { schema }).text);
      changed += changes.length;
    }
  }
  expect(changed).toBeGreaterThan(20);
});

test("no input makes it throw, and a second upgrade changes nothing", () => {
  const word = fc.constantFrom(
    ..."$sum $read $this $wordsize .slot slot name define in group for expect pointers programs instructions context variables pointer invoke ethdebug version location".split(
      " ",
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      word,
      fc.constant(null),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(word, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(
    value,
    fc.constantFrom("info", "program", "pointer"),
    fc.boolean(),
    (value, name, json) => {
      const schema = `ethdebug/format/${name}`;
      const { text, report } = upgrade(
        json ? JSON.stringify(value) : stringify(value),
        { schema },
      );
      expect(report.outcome).not.toBe("unreadable");
      expect(upgrade(text, { schema }).text).toBe(text);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});
