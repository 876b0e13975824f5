import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validate } from "../format/index.ts";
import { dereference, snapshotState } from "../pointers/index.ts";
import { changedIds, decode, templatesFor, toJson, typeName } from "./index.ts";
import { problemsIn } from "./node.ts";

const uint = (bits = 256) => ({ kind: "uint", bits });
const array = (type, count?) => ({ kind: "array", contains: { type }, count });
const struct = (members) => ({
  kind: "struct",
  contains: Object.entries(members).map(([name, type]) => ({ name, type })),
});
const slot = (slot, name?) => ({
  location: "storage",
  slot,
  ...(name && { name }),
});
const run = (type, pointer, snapshot, options = {}) =>
  decode(
    { identifier: "x", type, pointer },
    { state: snapshotState(snapshot), ...options },
  );
const inMemory = (type, memory, options?) =>
  run(
    type,
    { location: "memory", offset: 0, length: memory.length / 2 - 1 },
    { memory },
    options,
  );
const word = (digits, fill = "0") => `0x${digits.padStart(64, fill)}`;
const MAX = word("", "f");
const ADDRESS = "0x5B38Da6a701c568545dCfcB03FcB875f56beddC4";
const side = { kind: "enum", values: ["Buy", { code: 1 }] };
const external = {
  kind: "function",
  external: true,
  contains: { parameters: { type: { kind: "tuple", contains: [] } } },
};

describe("values without parts", () => {
  test.each([
    [uint(), MAX, String(2n ** 256n - 1n)],
    [{ kind: "int", bits: 16 }, "0x8000", "-32768"],
    [{ kind: "int", bits: 8 }, MAX, "-1"],
    [{ kind: "ufixed", bits: 16, places: 2 }, "0x0096", "1.5"],
    [{ kind: "ufixed", bits: 16, places: 2 }, "0x03e8", "10"],
    [{ kind: "fixed", bits: 8, places: 3 }, "0xfb", "-0.005"],
    [{ kind: "bool" }, "0x00", false],
    [{ kind: "address" }, word(ADDRESS.slice(2)), ADDRESS],
    [{ kind: "contract" }, ADDRESS.toLowerCase(), ADDRESS],
    [{ kind: "bytes", size: 2 }, "0x00ab".padEnd(66, "0"), "0x00ab"],
    [{ kind: "bytes" }, "0x0001", "0x0001"],
    [{ kind: "string" }, "0xefbbbf61", "\ufeffa"],
    [{ kind: "string", encoding: "utf-16le" }, "0xe900", "é"],
    [side, "0x00", "Buy"],
    [side, "0x01", '{"code":1}'],
    [{ kind: "alias", contains: { type: uint(8) } }, "0x07", "7"],
    [external, `0x${"ab".repeat(24)}${"00".repeat(8)}`, `0x${"ab".repeat(24)}`],
  ])("%j reads %s", async (type, bytes, value) => {
    const node = await inMemory(type, bytes);
    expect([node.value, node.problem]).toEqual([value, undefined]);
  });

  test.each([
    [{ kind: "bool" }, "0x02", /neither false/],
    [side, "0x02", /out of range/],
    [uint(8), "0x0107", /padding/],
    [{ kind: "int", bits: 8 }, "0x00ff", /padding/],
    [{ kind: "bytes", size: 4 }, "0x01", /only 1 of 4/],
    [{ kind: "string" }, "0x61ff62", /not valid utf-8/],
    [{ kind: "string", encoding: "nope" }, "0x61", /not a known encoding/],
    [{ kind: "float", class: "elementary" }, "0x01", /how to read a `float`/],
    [{ id: "constructor" }, "0x01", /no type `constructor`/],
    [{ id: "loop" }, "0x01", /alias of itself/],
    [struct({ a: uint(), b: uint() }), "0x01", /a group of 2/],
  ])("%j keeps the bad bytes %s", async (type, bytes, problem) => {
    const types = {
      loop: { kind: "alias", contains: { type: { id: "loop" } } },
    };
    const node = await inMemory(type, bytes, { resources: { types } });
    expect(node).toMatchObject({
      bytes,
      problem: expect.stringMatching(problem),
    });
  });

  test("a variable may lack its type or its pointer", async () => {
    expect((await inMemory(undefined, "0x01")).value).toBe("0x01");
    expect((await run(uint(), undefined, {})).problem).toMatch(/no location/);
  });

  test("regions of one name are joined, also from a list", async () => {
    const is = {
      name: "text",
      location: "storage",
      slot: { "~sum": ["i", 1] },
      offset: 31,
    };
    const pointer = {
      group: [
        slot(0, "n"),
        { list: { count: { "~read": "n" }, each: "i", is } },
      ],
    };
    const read = async (storage) =>
      (await run({ kind: "string" }, pointer, { storage })).value;
    expect(await read({ 0: "0x2", 1: "0x68", 2: "0x69" })).toBe("hi");
    expect(await read({})).toBe("");
  });

  test("calldata that ends early is not passed off as zeros", async () => {
    const pointer = { location: "calldata", offset: 0, length: 32 };
    expect((await run(uint(), pointer, { calldata: "0x01" })).problem).toMatch(
      /past the end/,
    );
  });
});

describe("parts", () => {
  test("members match by name in any order, and may lie anywhere", async () => {
    const node = await run(
      struct({ a: uint(), b: uint(8), c: uint() }),
      {
        group: [
          { name: "b", location: "calldata", offset: 0, length: 1 },
          { location: "stack", slot: 0 },
          slot(1, "c"),
        ],
      },
      { calldata: "0x02", stack: ["0x1"], storage: { 1: "0x3" } },
    );
    expect(toJson(node)).toEqual({ a: "1", b: "2", c: "3" });
    expect(node.children!.map(({ regions }) => regions[0].location)).toEqual([
      "stack",
      "calldata",
      "storage",
    ]);
  });

  test("tuples, and arrays that are written out", async () => {
    const pointer = { group: [slot(0), slot(1)] };
    const tuple = {
      kind: "tuple",
      contains: [{ type: uint() }, { type: { kind: "bool" } }],
    };
    const state = { storage: { 0: "0x5", 1: "0x1" } };
    expect(toJson(await run(tuple, pointer, state))).toEqual(["5", true]);
    expect(toJson(await run(array(uint(), 2), pointer, state))).toEqual([
      "5",
      "1",
    ]);
  });

  test("a member whose pointer fails hides no other", async () => {
    const inner = {
      group: [{ location: "stack", slot: 9 }, slot({ "~read": "a" })],
    };
    const node = await run(
      struct({ a: uint(), in: struct({ p: uint(), q: uint() }), z: uint() }),
      { group: [slot(0, "a"), inner, slot(0)] },
      { storage: { 0: "0x4", 4: "0x9" } },
    );
    expect(toJson(node)).toEqual({
      a: "4",
      in: { p: { problem: expect.stringMatching(/depth 9/) }, q: "9" },
      z: "4",
    });
  });

  test("regions that are measured from a list's items are right", async () => {
    const after = { "~sum": [{ ".offset": "item" }, { ".length": "item" }] };
    const item = { name: "item", location: "memory", offset: after, length: 1 };
    const first = { ...item, offset: 0 };
    const list = { list: { count: 2, each: "i", is: item } };
    const node = await run(
      struct({ item: uint(8), rest: array(uint(8), 2), last: uint(8) }),
      { group: [first, list, { ...item, name: "last" }] },
      { memory: "0x01020304" },
    );
    expect(toJson(node)).toEqual({ item: "1", rest: ["2", "3"], last: "4" });
  });

  test("each node's pointer is valid and finds its bytes alone", async () => {
    const pointers = {
      used: {
        expect: ["i"],
        for: slot({ "~sum": [{ "~read": "base" }, "i", "big"] }),
      },
      unused: { expect: [], for: slot(0) },
    };
    const pointer = {
      templates: {
        base: { expect: [], for: slot(0, "raw") },
        item: { expect: [], for: { template: "used" } },
      },
      in: {
        define: {
          big: { "~product": ["0x1000000000000", 16] },
          none: { "~concat": [] },
        },
        in: {
          group: [
            { template: "base", yields: { raw: "base" } },
            { list: { count: 2, each: "i", is: { template: "item" } } },
          ],
        },
      },
    };
    const snapshot = { storage: { 0: "0x5", "0x10000000000006": "0x7" } };
    const item = (
      await run(array(uint()), pointer, snapshot, { resources: { pointers } })
    ).children![1];
    expect(item.value).toBe("7");
    expect(validate("ethdebug/format/pointer", item.pointer).problems).toEqual(
      [],
    );
    const templates = templatesFor(item.pointer!, pointers as never);
    expect(Object.keys(templates)).toEqual(["used"]);
    const view = await (
      await dereference(item.pointer!, { templates })
    ).view(snapshotState(snapshot));
    expect((await view.read(view.regions.at(-1)!)).toHex()).toBe(item.bytes);
  });

  test("a cycle stays closed at some depth, and opens on request", async () => {
    const types = {
      link: struct({ left: { id: "link" }, right: { id: "link" } }),
    };
    const again = { templates: {}, in: { template: "link" } };
    const pointers = {
      link: { expect: [], for: { group: [again, { ...again }] } },
    };
    const deepest = (node) =>
      node.children?.length ? deepest(node.children[0]) : node;
    const read = (pages) =>
      run(
        { id: "link" },
        { template: "link" },
        {},
        { resources: { types, pointers }, pages },
      );
    const { id, page } = deepest(await read({}));
    expect(page).toMatchObject({ shown: 0, total: "2" });
    expect(deepest(await read({ [id]: "0" })).id.length).toBeGreaterThan(
      id.length,
    );
  });
});

describe("paging", () => {
  const list = (is) => ({
    group: [slot(0, "n"), { list: { count: { "~read": "n" }, each: "i", is } }],
  });
  const numbers = list(slot({ "~sum": ["i", 1] }));

  test("a page may start anywhere, and follows an array that shrinks", async () => {
    const read = (start) =>
      run(
        array(uint()),
        numbers,
        { storage: { 0: "0x64", 100: "0x9" } },
        { pages: { x: start } },
      );
    const node = await read("98");
    expect(node.children!.map(({ id, value }) => [id, value])).toEqual([
      ["x/98", "0"],
      ["x/99", "9"],
    ]);
    expect(toJson(node)).toEqual({ omitted: "100" });
    expect((await read("500")).page).toEqual({
      start: "96",
      total: "100",
      shown: 4,
      size: 32,
    });
  });

  test.each([false, true])(
    "an absurd length is shown and not followed (whole: %s)",
    async (whole) => {
      const state = { storage: { 0: MAX } };
      const text = {
        group: [slot(0, "n"), { ...slot(1), length: { "~read": "n" } }],
      };
      const items = await run(array(uint()), numbers, state, { whole });
      expect(items).toMatchObject({
        children: [],
        bytes: MAX,
        problem: expect.stringMatching(/length of 1157/),
      });
      const string = await run({ kind: "string" }, text, state, { whole });
      expect(string).toMatchObject({ bytes: word(""), problem: items.problem });
    },
  );

  test("long arrays in long arrays make a bounded tree", async () => {
    const node = await run(array(array(array(uint()))), list(list(numbers)), {
      storage: { 0: "0xffffff" },
    });
    const size = ({ children = [] }) =>
      children.reduce((sum, child) => sum + size(child), 1);
    expect(size(node)).toBeLessThan(350);
    expect(node.children).toHaveLength(32);
  });

  test("the pages of any text join up to the text", async () => {
    const texts = fc.string({ unit: "binary", minLength: 200, maxLength: 600 });
    const joinsUp = fc.asyncProperty(texts, async (text) => {
      const bytes = Buffer.from(text);
      let joined = "";
      for (let start = 0; start < bytes.length; start += 512) {
        const node = await inMemory(
          { kind: "string" },
          `0x${bytes.toString("hex")}`,
          { pages: { x: `${start}` } },
        );
        expect(problemsIn(node)).toEqual([]);
        joined += node.value;
      }
      expect(joined).toBe(text);
    });
    await fc.assert(joinsUp, { seed: 1, numRuns: 30 });
  });

  test("changes mark a node and those above it", async () => {
    const at = async (storage) => [
      await run(array(uint()), numbers, { storage }),
    ];
    const before = await at({ 0: "0x2" });
    expect(changedIds(before, await at({ 0: "0x2" }))).toEqual([]);
    expect(changedIds(before, await at({ 0: "0x3", 1: "0x1" }))).toEqual([
      "x",
      "x/0",
      "x/2",
    ]);
    expect(changedIds(before, await at({ 0: "0x1" }))).toEqual(["x"]);
  });
});

describe("draft.3", () => {
  const virtual = (expression, rest = {}) => ({
    location: "virtual",
    expression,
    ...rest,
  });

  test.each([
    [{ kind: "ufixed", bits: 16, places: 0 }, "0x04e2", "1250"],
    [{ kind: "fixed", bits: 8, places: 0 }, "0xf6", "-10"],
    [{ kind: "fixed", bits: 8, places: 0 }, "0x00", "0"],
    [{ kind: "string" }, "0x6869", "hi"],
  ])("%j decodes from a virtual region", async (type, bytes, value) => {
    const node = await run(type, virtual(bytes), {});
    expect([toJson(node), problemsIn(node)]).toEqual([value, []]);
    expect(validate("ethdebug/format/pointer", node.regions[0]).valid).toBe(
      true,
    );
  });

  test("items that are evaluated later can read a virtual region from before their list", async () => {
    const item = virtual({ "~read": "all" }, { offset: "i", length: 1 });
    const pointer = {
      group: [
        virtual("0xff0a0b", { name: "all", offset: 1 }),
        { list: { count: 2, each: "i", is: item } },
      ],
    };
    const node = await run(array(uint(8)), pointer, {});
    expect([toJson(node), problemsIn(node)]).toEqual([["10", "11"], []]);
  });

  test("a value that is computed from another virtual region does not run over it", async () => {
    const pointer = {
      group: [virtual("0x01", { name: "a" }), virtual({ "~read": "a" })],
    };
    expect(problemsIn(await run(uint(8), pointer, {}))).toEqual([]);
  });

  test("the stamp of the resources decides, unless a version is given", async () => {
    const pointer = {
      define: { a: 1 },
      in: { define: { b: "a", a: 2 }, in: slot("b") },
    };
    const storage = { "0x1": "0x0a", "0x2": "0x0b" };
    const resources = { ethdebug: { version: "0.1.0-draft.3" } };
    const values = [
      {},
      { resources },
      { resources, version: "0.1.0-draft.2" },
    ].map(
      async (options) =>
        (await run(uint(), pointer, { storage }, options)).value,
    );
    expect(await Promise.all(values)).toEqual(["10", "11", "10"]);
  });
});

test("a type's name shows a count only if it is exact", () => {
  const names = [2 ** 60, "0x1000000000000001"].map((count) =>
    typeName(array(uint(8), count), {}),
  );
  expect(names).toEqual(["uint8[?]", "uint8[1152921504606846977]"]);
});
