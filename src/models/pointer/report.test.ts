import { expect, test } from "vitest";
import { checkScenario } from "./check-scenario.ts";
import { report } from "./report.ts";

const slot0 = { name: "a", location: "storage", slot: 0 };
const listOf = (count) => ({
  list: { count, each: "i", is: { location: "storage", slot: "i" } },
});

test("a region is reported with its place, its bytes and the pointers around it", async () => {
  const { regions } = await report({
    pointer: { group: [{ ...slot0, offset: 30, length: 2 }] },
    state: { storage: { "0x0": "0xabcdef" } },
  });
  expect(regions).toMatchObject([
    {
      where: "storage slot 0, offset 30, length 2",
      bytes: "0xcdef",
      within: [{ path: "" }, { path: "/group/0" }],
    },
  ]);
});

test("each of a region's names points at the step that gave it", async () => {
  const { regions, steps } = await report({
    pointer: { template: "t", yields: { a: "b" } },
    templates: { t: { expect: [], for: slot0 } },
    state: {},
  });
  expect(
    regions[0].names.map(({ name, step }) => [name, steps[step].text]),
  ).toEqual([
    ["a", "Produced region `a`: storage slot 0, offset 0, length 32."],
    ["b", "`yields` renames region `a` to `b`."],
  ]);
});

test("an error keeps the regions before it, and names its place and rule", async () => {
  const { regionCount, error } = await report({
    pointer: { group: [slot0, { location: "storage", slot: "missing" }] },
    state: {},
  });
  expect(regionCount).toBe(1);
  expect(error).toMatchObject({
    code: "unknown-variable",
    position: { path: "/group/1/slot" },
    docs: expect.stringMatching(/#unknown-variable$/),
  });
});

test("a report holds one page of regions and a bounded number of steps", async () => {
  const result = await report(
    { pointer: listOf(120), state: {} },
    { page: 2, maxSteps: 10 },
  );
  expect(result).toMatchObject({ regionCount: 120, moreSteps: true });
  expect(result.regions).toHaveLength(20);
  expect(result.regions[0].index).toBe(100);
  expect(result.steps).toHaveLength(10);
});

test("a long region's bytes are truncated, and one past the limit is an error", async () => {
  const of = (length) =>
    report({ pointer: { location: "memory", offset: 0, length }, state: {} });
  expect((await of(129)).regions[0].bytes).toBe(`0x${"00".repeat(128)}…`);
  expect((await of("0xffffffffffffffff")).error.code).toBe("limit-exceeded");
});

test("a stack slot follows its item when the stack has moved", async () => {
  const at = (observedStackHeight) =>
    report({
      pointer: { location: "stack", slot: 0, offset: 31, length: 1 },
      state: { stack: ["0xaa", "0xbb"], observedStackHeight },
    });
  expect((await at(undefined)).regions[0].bytes).toBe("0xaa");
  expect((await at(1)).regions[0].bytes).toBe("0xbb");
  expect((await at(3)).error.code).toBe("stack-underflow");
});

test("a scenario's problems name their part, and its limits can only be lowered", () => {
  const { problems } = checkScenario({
    pointer: { ...slot0, ofset: 1 },
    templates: { t: { for: slot0 } },
    state: { memory: "0x1" },
  });
  expect(problems.map(({ part, path }) => part + path)).toEqual([
    "pointer/ofset",
    "templates/t",
    "state/memory",
  ]);
  const limits = { regions: 5, steps: 1e15 };
  expect(
    checkScenario({ pointer: slot0, limits }).scenario.limits,
  ).toMatchObject({ regions: 5, steps: 20_000_000 });
});
