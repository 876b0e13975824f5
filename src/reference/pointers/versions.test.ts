import { describe, expect, test } from "vitest";
import { dereference, explain, snapshotState } from "./index.ts";

const [TWO, THREE] = ["0.1.0-draft.2", "0.1.0-draft.3"];
const state = snapshotState({ stack: ["0x07"] });
const at = (slot) => ({ location: "storage", slot });
const define = (members, body) => ({ define: members, in: body });

/** The last region's slot, or the error's code. */
async function slotOf(pointer, options = {}) {
  const { view, error } = await explain(pointer, state, options);
  return error?.code ?? Number(view.regions.at(-1).slot.asUint());
}

const forward = define({ b: { "~sum": ["a", 1] }, a: 2 }, at("b"));
const shadowing = define({ a: 9 }, forward);
const virtual = { location: "virtual", expression: "0x01" };

describe.each([
  ["a later member", forward, "unknown-variable", 3, 3],
  ["a later member that shadows", shadowing, 10, 3, 10],
  [
    "that, beside a virtual region",
    { group: [virtual, shadowing] },
    "invalid-pointer",
    3,
    3,
  ],
  [
    "that, beside a later member",
    { group: [forward, shadowing] },
    "unknown-variable",
    3,
    3,
  ],
  [
    "an exchange",
    define({ a: 1, b: 2 }, define({ a: "b", b: "a" }, at("a"))),
    2,
    "circular-reference",
    2,
  ],
  [
    "an exchange that fails in its state",
    define(
      { a: 1, b: 2 },
      define({ a: "b", b: "a" }, { location: "stack", slot: "a" }),
    ),
    "stack-underflow",
    "circular-reference",
    "stack-underflow",
  ],
  [
    "a cycle",
    define({ a: "b", b: "a" }, at(0)),
    "unknown-variable",
    "circular-reference",
    "circular-reference",
  ],
])("%s", (_, pointer, inTwo, inThree, inEither) => {
  test.each([
    [TWO, inTwo],
    [THREE, inThree],
    [undefined, inEither],
  ])(
    "in %s, written in place or in a given template",
    async (version, expected) => {
      expect(await slotOf(pointer, { version })).toBe(expected);
      const templates = { t: { expect: [], for: pointer } };
      expect(await slotOf({ template: "t" }, { version, templates })).toBe(
        expected,
      );
    },
  );
});

test("with no version, a listener hears one evaluation", async () => {
  const [either, three] = await Promise.all(
    [undefined, THREE].map((version) => explain(forward, state, { version })),
  );
  expect(either.steps).toEqual(three.steps);
});

test("with no version, the caller is asked once for each list", async () => {
  const counts = [];
  const takeItems = (count) => (counts.push(count), 2n);
  const pointer = {
    list: { count: `0x${"f".repeat(64)}`, each: "i", is: shadowing },
  };
  expect(await slotOf(pointer, { takeItems })).toBe(10);
  expect(counts).toEqual([2n ** 256n - 1n]);
});

test("an unknown version is refused at once", async () => {
  await expect(dereference(at(0), { version: "3" })).rejects.toThrow(
    `Unknown version "3". The versions are ${TWO}, ${THREE}.`,
  );
});

test("a chain of 50,000 members, last first, needs no deep recursion", async () => {
  const chain = Array.from({ length: 50_000 }, (_, n) => [
    `m${n}`,
    { "~sum": [`m${n + 1}`, 1] },
  ]);
  const members = Object.fromEntries([...chain, ["m50000", 0]]);
  expect(await slotOf(define(members, at("m0")), { version: THREE })).toBe(
    50_000,
  );
});

test("a virtual region carries its bytes, so that a part of it can be read", async () => {
  const pointer = { location: "virtual", expression: "0x0a0b0c", offset: 1 };
  const { regions, read } = await (await dereference(pointer)).view(state);
  const [region] = regions;
  expect(region.expression.toHex()).toBe("0x0a0b0c");
  expect((await read({ ...region, length: region.offset })).toHex()).toBe(
    "0x0b",
  );
  await expect(
    read({ ...region, offset: region.length }),
  ).rejects.toMatchObject({
    code: "out-of-range",
  });
});

test("the bytes that virtual regions keep count against the limit", async () => {
  const pointer = { list: { count: 11, each: "i", is: virtual } };
  expect(await slotOf(pointer, { limits: { bytes: 10 } })).toBe(
    "limit-exceeded",
  );
});

test.each([2 ** 53, 1e77, Infinity])(
  "the number %d is refused, with the remedy",
  async (slot) => {
    const { error } = await explain(at(slot), state);
    expect(error).toMatchObject({ code: "invalid-pointer", path: "/slot" });
    expect(error.message).toContain("write it in hex, in quotes");
    expect(await slotOf(at(2 ** 53 - 1))).toBe(2 ** 53 - 1);
  },
);
