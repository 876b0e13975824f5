// The language's rules are tested by the conformance vectors. These tests cover
// what is particular to this library's interface.
import { describe, expect, it } from "vitest";
import {
  dereference,
  explain,
  positionOf,
  snapshotState,
  visible,
} from "./index.ts";

const state = snapshotState({
  memory: "0x0a0b0c0d",
  stack: ["0x1", "0x2"],
  storage: { "0x0": "0x2" },
});
const byte = (offset, name?) => ({
  name,
  location: "memory",
  offset,
  length: 1,
});
const list = (count, is = byte("i", "item")) => ({
  list: { count, each: "i", is },
});
const view = async (pointer, options = {}) =>
  (await dereference(pointer, options)).view(state);

describe("a view", () => {
  it("is an array, whatever its regions are called", async () => {
    const { regions } = await view({
      group: [byte(0, "length"), byte(1, "__proto__"), byte(2, "length")],
    });
    expect(regions).toHaveLength(3);
    expect(Object.keys(regions)).toEqual(["0", "1", "2"]);
    expect(regions.named("length")).toEqual([regions[0], regions[2]]);
    expect(regions.lookup.length).toBe(regions[2]);
    expect(regions.lookup["__proto__"]).toBe(regions[1]);
    expect(regions.lookup.constructor).toBeUndefined();
  });

  it("fills in defaults, and keeps the width of bytes", async () => {
    const [region] = (
      await view({ location: "storage", slot: "0x0001", offset: 30 })
    ).regions;
    expect(
      [region.slot, region.offset, region.length].map((data) => data.toHex()),
    ).toEqual(["0x0001", "0x1e", "0x02"]);
  });

  it("counts stack slots from the top of the state viewed", async () => {
    const cursor = await dereference(
      { location: "stack", slot: 0 },
      { state: snapshotState({ stack: ["0x2"] }) },
    );
    const { regions, read } = await cursor.view(state);
    expect(regions[0].slot.asUint()).toBe(1n);
    expect((await read(regions[0])).asUint()).toBe(2n);
  });

  it("holds 100,000 items", async () => {
    const { regions } = await view(list(100_000));
    expect(regions).toHaveLength(100_000);
    expect(regions.lookup.item.offset.asUint()).toBe(99_999n);
  });
});

describe("an error", () => {
  it("has the path in the pointer", async () => {
    await expect(
      view({ group: [byte(0), byte({ "~sum": [1, "x"] })] }),
    ).rejects.toMatchObject({
      code: "unknown-variable",
      path: "/group/1/offset/~0sum/1",
      template: undefined,
    });
  });

  it("has the path in a given template", async () => {
    const templates = {
      cell: { expect: [], for: byte({ "~quotient": [1, 0] }) },
    };
    await expect(
      view({ template: "cell" }, { templates }),
    ).rejects.toMatchObject({
      code: "division-by-zero",
      path: "/for/offset/~0quotient/1",
      template: "cell",
    });
  });

  it.each([
    [byte({ $sum: [] }), "`$sum` became `~sum`"],
    [byte("$wordsize"), "`$wordsize` became `~wordsize`"],
    [byte({ ".length": "$this" }), "`$this` became `~this`"],
  ])("explains old spelling %#", async (pointer, message) => {
    await expect(view(pointer)).rejects.toThrow(message);
  });

  it.each([
    [null, ""],
    [{}, ""],
    [{ group: 5 }, "/group"],
    [{ location: "disk", offset: 0, length: 1 }, ""],
    [{ location: "memory", offset: 0 }, ""],
    [{ define: {} }, "/in"],
    [byte(-1), "/offset"],
    [byte("0x"), "/offset"],
    [byte({ "~difference": [1] }), "/offset/~0difference"],
    [byte({ "~sum": [], "~product": [] }), "/offset"],
  ])("names the malformed part of %j", async (pointer, path) => {
    await expect(view(pointer)).rejects.toMatchObject({
      code: "invalid-pointer",
      path,
    });
  });
});

describe("reading", () => {
  it("asks the machine once for a region, and only if an expression reads it", async () => {
    const asked = [];
    const memory = {
      ...state.memory,
      read: (options) => {
        asked.push(options.slice.offset);
        return state.memory.read(options);
      },
    };
    const pointer = {
      group: [byte(0, "a"), byte(1, "b"), list(3, byte({ "~read": "b" }))],
    };
    await (await dereference(pointer)).view({ ...state, memory });
    expect(asked).toEqual([1n]);
  });
});

describe("limits", () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((inner) => ({ "~sum": [inner] }), 0);
  const squarings = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      `x${n + 1}`,
      { "~product": [`x${n}`, `x${n}`] },
    ]),
  );

  it.each([
    ["steps", list("0xffffffffffffffff")],
    [
      "depth",
      {
        templates: { loop: { expect: [], for: { template: "loop" } } },
        in: { template: "loop" },
      },
    ],
    ["nesting", byte(nested(100_000))],
    ["bytes", byte({ "~sized99999999999": 0 })],
    ["integerBytes", { define: { x0: 2, ...squarings }, in: byte(0) }],
  ])("stop a runaway by %s", async (limit, pointer) => {
    await expect(view(pointer)).rejects.toMatchObject({
      code: "limit-exceeded",
      message: expect.stringContaining(`\`${limit}\``),
    });
  });

  it("can be lowered and raised", async () => {
    expect(
      (await view(list(3), { limits: { regions: 3 } })).regions,
    ).toHaveLength(3);
    await expect(view(list(4), { limits: { regions: 3 } })).rejects.toThrow(
      "`regions` limit of 3",
    );
    const deep = Array.from({ length: 50_000 }).reduce(
      (inner) => ({ group: [inner] }),
      byte(0),
    );
    const limits = { depth: Infinity, bytes: Infinity };
    expect((await view(deep, { limits })).regions).toHaveLength(1);
  });

  it("let the deepest expression fit the call stack", async () => {
    const hashes = Array.from({ length: 1023 }).reduce(
      (inner) => ({ "~keccak256": [inner] }),
      "0x00",
    );
    const pointer = { location: "storage", slot: hashes };
    expect((await view(pointer)).regions).toHaveLength(1);
  });

  it("refuse to read a huge region, and say which", async () => {
    const { regions, read } = await view({
      group: [byte(0), { location: "code", offset: 0, length: "0xffffffffff" }],
    });
    await expect(read(regions[1])).rejects.toMatchObject({
      code: "limit-exceeded",
      path: "/group/1",
    });
  });
});

describe("explain", () => {
  const pointer = {
    group: [
      { name: "n", location: "storage", slot: 0 },
      list({ "~read": "n" }),
    ],
  };

  it("gives the tree that produced the regions", async () => {
    const shape = ({ region, children }) => region?.name ?? children.map(shape);
    expect(shape((await explain(pointer, state)).tree)).toEqual([
      "n",
      ["item", "item"],
    ]);
  });

  it("gives each step with its place and variables", async () => {
    const { steps } = await explain(pointer, state);
    const told = steps
      .filter(({ kind }) => kind === "read" || kind === "region")
      .map(({ kind, place, variables }) => [
        kind,
        positionOf(place).path,
        visible(variables).get("i"),
      ]);
    expect(told).toEqual([
      ["region", "/group/0", undefined],
      ["read", "/group/1/list/count/~0read", undefined],
      ["region", "/group/1/list/is", 0n],
      ["region", "/group/1/list/is", 1n],
    ]);
  });

  it("keeps what came before an error", async () => {
    const { error, steps, stepCount, tree } = await explain(
      { group: [byte(0), byte("x")] },
      state,
      { maxSteps: 2 },
    );
    expect(error.code).toBe("unknown-variable");
    expect([steps.length, stepCount]).toEqual([2, 7]);
    expect(tree.children.map(({ region }) => region?.index)).toEqual([
      0,
      undefined,
    ]);
  });
});
