import { expect, test, vi } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { fieldsOf } from "../../../cli/state-json.ts";
import { storageLines } from "../../../cli/state-text.ts";
import { runTestFile } from "../../../reference/solidity/index.ts";
import { decodeStorage } from "../../../reference/solidity/test-files/index.ts";
import { PAGED, WHOLE } from "../../../reference/values/options.ts";
import { DEFAULT_SETTINGS } from "../work.ts";
import { Workbench } from "./workbench.ts";

// The real limits take seconds to reach.
vi.spyOn(WHOLE, "variable", "get").mockReturnValue({
  nodes: 2000,
  bytes: 50_000,
});
vi.spyOn(WHOLE, "together", "get").mockReturnValue({
  nodes: 3000,
  bytes: 80_000,
});
vi.spyOn(PAGED, "together", "get").mockReturnValue({
  nodes: 1000,
  bytes: 80_000,
});

const all = (nodes) =>
  nodes.flatMap((node) => [node, ...all(node.children ?? [])]);
const zeros = (count) => Array(count).fill("0");

async function state(body) {
  const run = await runTestFile(nodeSolc, `contract C { ${body} }`, {
    inspect: true,
  });
  const decoded = await decodeStorage(run.output, run.calls);
  return {
    ...fieldsOf(decoded),
    nodes: all(decoded.variables),
    text: [...storageLines(decoded)].join("\n"),
  } as { nodes; text; variables?; truncated?; constants? };
}

test("variables are whole while they fit, and the rest are marked and begun", async () => {
  const { variables, truncated, text } = await state(
    "uint[2001] over; uint[1800] fits; uint[1800] late; uint8[2] small = [1, 2];",
  );
  expect(variables).toEqual({
    over: { omitted: "2001" },
    fits: zeros(1800),
    late: { omitted: "1800" },
    small: ["1", "2"],
  });
  expect(truncated).toEqual({
    over: { length: "2001", shown: 32, first: zeros(32) },
    late: { length: "1800", shown: 32, first: zeros(32) },
  });
  expect(text).toContain(
    "late: (1800 in all, too many to show: only the first 32)\n    [0]: 0",
  );
  expect(text).toContain("[31]: 0\n    … 1768 more left out");
  expect(text).toMatch(/2 variables did not fit.*$/);
});

test.each([
  ["nested arrays", "uint[50][50][50] big;", ""],
  ["arrays too long at every level", "uint[9999][9999][9999] big;", ""],
  [
    "a mapping's values",
    "mapping(uint => uint[900]) big;",
    "for (uint i; i < 9; i++) s.big[i][0] = 1;",
  ],
  [
    "a mapping's keys",
    "mapping(bytes => uint[40]) big;",
    "for (uint i; i < 9; i++) s.big[new bytes(9000 + i)][0] = 1;",
  ],
])("a member of a namespace is shown after %s", async (_, big, fill) => {
  const { variables, nodes, truncated } = await state(`
    /// @custom:storage-location erc7201:n
    struct S { ${big} uint[3] small; }
    constructor() { S storage s; uint at = erc7201("n"); assembly { s.slot := at } ${fill} s.small[2] = 7; }`);
  expect(variables["erc7201:n"].small).toEqual(["0", "0", "7"]);
  expect(Object.keys(truncated)).not.toEqual([]);
  expect(nodes.length).toBeLessThan(2100);
});

test("long strings share a limit, and a short one after them is whole", async () => {
  const { variables, truncated, nodes, text } = await state(`
    string[20] long; string short = "${"ab".repeat(40)}";
    constructor() { assembly { for { let i } lt(i, 20) { i := add(i, 1) } { sstore(i, 40001) } } }`);
  expect(variables.long[0]).toHaveLength(20_000);
  expect(variables.long[19]).toEqual({ omitted: "20000" });
  expect(truncated["long/19"]).toEqual({
    length: "20000",
    shown: 512,
    first: "\0".repeat(512),
  });
  expect(variables.short).toBe("ab".repeat(40));
  expect(nodes.map(({ bytes = "" }) => bytes).join("").length / 2).toBeLessThan(
    51_000,
  );
  expect(text).toContain(
    '"… (20000 bytes in all, too many to show: only the first 512)',
  );
});

test("constants that double at each step are left out", async () => {
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `bytes constant b${n + 1} = bytes.concat(b${n}, b${n});`,
  );
  const copies = Array.from(
    { length: 20 },
    (_, n) => `bytes constant c${n} = b16;`,
  );
  const { constants } = await state(
    `bytes constant b0 = "a"; ${[...doubling, ...copies].join("")} uint constant last = 3;`,
  );
  const leftOut = { problem: expect.stringContaining("left out") };
  expect(constants).toMatchObject({
    b1: "0x6161",
    b40: leftOut,
    c19: leftOut,
    last: "3",
  });
});

test("the playground's variables share a limit too", async () => {
  const arrays = Array.from({ length: 40 }, (_, n) => `uint[40][40] a${n};`);
  const text = `contract C { ${arrays.join("")} uint[2] small; }`;
  const bench = new Workbench(nodeSolc);
  await bench.run({
    files: [{ name: "A.sol", text }],
    main: "A.sol",
    settings: DEFAULT_SETTINGS,
  });
  const { groups } = await (await bench.debug(0)).at(0);
  expect(groups.map(({ home }) => home)).toEqual(["storage"]);
  const variables = groups[0].nodes;
  expect(variables.at(-1).children).toHaveLength(2);
  expect(all(variables).length).toBeLessThan(1200);
});
