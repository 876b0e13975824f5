import { expect, test } from "vitest";
import { snapshotState } from "../../reference/pointers/index.ts";
import { hopsOf } from "./hops.ts";

const source = {
  id: 0,
  path: "a.sol",
  language: "Solidity",
  contents: "// ✓\r\nuint8 x; // y\r\n",
};
const word = { expect: ["slot"], for: { location: "storage", slot: "slot" } };
const range = (offset, length, id: unknown = 0) => ({
  source: { id },
  range: { offset, length },
});
const hops = (variable, resources = {}, state = {}) =>
  hopsOf(
    variable,
    {
      types: {},
      pointers: { word },
      compilation: { id: "c", sources: [source] },
      ...resources,
    },
    snapshotState(state),
  );

test("a declaration is cut out by bytes, with the rest of its line", async () => {
  expect(await hops({ declaration: range(14, 1) })).toEqual([
    {
      table: "sources",
      key: "0",
      entry: "/compilation/sources/0",
      bytes: { offset: 14, length: 1 },
      excerpt: {
        path: "a.sol",
        line: 2,
        before: "uint8 ",
        text: "x",
        after: "; // y",
      },
    },
  ]);
});

test.each([
  [range(0, 1, "0"), {}, "no source has this id"],
  [range(20, 4), {}, "past the end"],
  [{ ...range(0, 1), compilation: { id: "d" } }, {}, "another compilation"],
  [range(0, 1), { compilation: undefined }, "no `compilation`"],
  [
    range(0, 1),
    { compilation: { id: "c", sources: [{ ...source, encoding: "morse" }] } },
    "WHATWG",
  ],
])(
  "a range that leads nowhere says why (%#)",
  async (declaration, resources, problem) => {
    const [hop] = await hops({ declaration }, resources);
    expect(hop.problem).toContain(problem);
  },
);

test("types are followed through every shape of `contains`, each once", async () => {
  const types = {
    node: {
      kind: "struct",
      definition: { location: range(8, 5) },
      contains: [
        { type: { kind: "array", contains: { type: { id: "node" } } } },
        {
          type: {
            kind: "mapping",
            contains: {
              key: { type: { id: 7 } },
              value: { type: { id: "constructor" } },
            },
          },
        },
      ],
    },
    7: { kind: "bool" },
  };
  const found = await hops({ type: { id: "node" } }, { types });
  expect(found.map(({ table, key, problem }) => [table, key, problem])).toEqual(
    [
      ["types", "node", undefined],
      ["sources", "0", undefined],
      ["types", "7", undefined],
      ["types", "constructor", "`types` has no such key"],
    ],
  );
});

test("a template is listed once, with the values of its first use", async () => {
  const is = {
    define: { slot: { "~sum": [5, "i"] } },
    in: { template: "word" },
  };
  const pointer = { list: { count: `0x${"f".repeat(64)}`, each: "i", is } };
  expect(await hops({ pointer })).toEqual([
    {
      table: "pointers",
      key: "word",
      entry: "/pointers/word",
      given: [["slot", "5"]],
    },
  ]);
});

test("a template of an enclosing collection is no look-up in the resources", async () => {
  const own = { expect: [], for: { location: "storage", slot: 1 } };
  expect(
    await hops({
      pointer: { templates: { word: own }, in: { template: "word" } },
    }),
  ).toEqual([]);
});

test("a reference that fails is a hop with a problem, and other failures are not", async () => {
  const problems = async (pointer) =>
    (await hops({ pointer })).map(({ problem }) => problem);
  expect(await problems({ template: "nope" })).toEqual([
    "there is no template `nope`",
  ]);
  expect(await problems({ template: "word" })).toEqual([
    "template `word` expects a variable `slot`",
  ]);
  expect(await problems({ location: "storage", slot: "nope" })).toEqual([]);
});

test("a misspelt id is told the nearest key", async () => {
  const types = { t_bool: { kind: "bool" } };
  const [hop] = await hops({ type: { id: "t_boll" } }, { types });
  expect(hop.problem).toContain("did you mean `t_bool`?");
});
