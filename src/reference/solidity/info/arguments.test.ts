import { hexToBytes } from "@noble/hashes/utils.js";
import { AbiFunction } from "ox";
import { beforeAll, describe, expect, test } from "vitest";

import { nodeSolc } from "../../../cli/solc.ts";
import { check } from "../../format/check/index.ts";
import { Replay } from "../../programs/index.ts";
import { decode, toJson } from "../../values/index.ts";
import { compile } from "../compile.ts";
import { Chain } from "../evm/index.ts";
import { buildInfo, programFinder, templateName } from "../index.ts";

// Each row becomes a function that returns what it is given. It calls itself if
// `again` is set, which never happens, so that the optimizer cannot inline it.
const ADDRESS = "0x0000000000000000000000000000000000001234";
const ITEM = { a: "-3", s: "hi", l: ["1", "2"] };
const ECHOES: [type: string, argument: string, value: unknown][] = [
  ["uint256", "type(uint).max", String(2n ** 256n - 1n)],
  ["uint8", "200", "200"],
  ["int16", "-300", "-300"],
  ["bool", "true", true],
  ["bytes3", "0xabcdef", "0xabcdef"],
  ["address", "address(0x1234)", ADDRESS],
  ["Color", "Color.Blue", "Blue"],
  ["Cents", "Cents.wrap(-7)", "-7"],
  ["string memory", 'unicode"héllo"', "héllo"],
  ["Item memory", "item", ITEM],
  ["One memory", "One(5)", { length: "5" }],
  ["uint8[2] memory", "[4, 5]", ["4", "5"]],
  ["Item storage", "item", ITEM],
  ["uint16[] storage", "item.l", ["1", "2"]],
  ["string storage", "item.s", "hi"],
  ["mapping(string => uint) storage", "book", { k: "9" }],
  ["bytes calldata", "data[1:3]", "0x0203"],
  ["int8[] calldata", "list[1:]", ["-2", "3"]],
  ["string[] calldata", "words", ["a", "bc"]],
  ["Item calldata", "given", ITEM],
  ["uint8[2] calldata", "pair", ["6", "7"]],
  ["function() external", "Far(address(0x1234)).f", `${ADDRESS}26121ff0`],
];
const SOURCE = `
type Cents is int32;
enum Color { Red, Blue }
struct Item { int8 a; string s; uint16[] l; }
struct One { uint length; }
interface Far { function f() external; }
library Lib { function half(int x) internal pure returns (int) { return x / 2; } }
function free(uint8, uint b) pure returns (uint, bool) { return (b + 1, true); }
contract Root { uint r; constructor(uint deep) { r = deep; } }
abstract contract Base is Root { int b; constructor(int8 mid) { b = mid; } }
contract Main is Base {
  Item item; mapping(string => uint) book; bool again; uint mark; uint one = 1;
  constructor() Base(-4) Root(11) {
    item.a = -3; item.s = "hi"; item.l.push(1); item.l.push(2); book["k"] = 9;
  }
  ${ECHOES.map(
    ([type], n) => `
  function echo${n}(uint p, ${type} x, uint q) internal returns (uint u, ${type} y, uint) {
    if (again) return echo${n}(q, x, p);
    mark += ${n + 2};
    return (p + 10, x, q + 20);
  }`,
  ).join("")}
  modifier twice(uint k) { mark += k; _; _; }
  function guarded(uint mark, int8 c) internal twice(7) returns (int d) { d = c * int(mark); }
  function fact(uint n) internal returns (uint) { return n == 0 ? 1 : n * fact(n - 1); }
  function pruned(uint unused, uint k) internal returns (uint) { return again ? pruned(0, k + 3) + 1 : k; }
  function echoes(bytes calldata data, int8[] calldata list, string[] calldata words, Item calldata given, uint8[2] calldata pair) external {
    ${ECHOES.map(([, argument], n) => `echo${n}(one, ${argument}, one + 1);`).join("\n")}
  }
  function others() external {
    mark = uint(guarded(one + 1, -3)) ^ fact(one + 1) ^ pruned(one + 7, one);
    (mark, ) = free(3, uint(Lib.half(-8 * int(one)) + 9));
  }
}
contract Twins {
  bool again; uint mark; uint one = 1;
  function unsigned(uint a) internal returns (uint) { for (uint i; i < one; i++) { mark += i; mark *= 3; mark /= one; emit E(mark, i); } return a; }
  function signed(int b) internal returns (int) { for (uint i; i < one; i++) { mark += i; mark *= 3; mark /= one; emit E(mark, i); } return b; }
  event E(uint, uint);
  function run() external {
    mark = unsigned(one) ^ uint(signed(-int(one))) ^ unsigned(one) ^ uint(signed(-int(one)));
  }
}`;
const SENT = [
  "0x01020304",
  [1, -2, 3],
  ["a", "bc"],
  { a: -3, s: "hi", l: [1, 2] },
  [6, 7],
];

/** Every entry and exit of a run, in order. */
const EXPECTED = {
  deployment: [
    ["constructor(", { mid: "-4" }],
    ["constructor(", { deep: "11" }],
  ],
  echoes: [
    [
      "echoes(",
      {
        data: "0x01020304",
        list: ["1", "-2", "3"],
        words: ["a", "bc"],
        given: ITEM,
        pair: ["6", "7"],
      },
    ],
    ...ECHOES.flatMap(([, , value], n) => [
      [`echo${n}(`, { p: "1", x: value, q: "2" }],
      [`echo${n})`, { u: "11", y: value, 2: "22" }],
    ]),
  ],
  others: [
    ["guarded(", { mark: "2", c: "-3" }],
    ["guarded(", { mark: "2", c: "-3" }],
    ["guarded)", { d: "-6" }],
    ["guarded(", { mark: "2", c: "-3" }],
    ["guarded)", { d: "-6" }],
    ["guarded)", { d: "-6" }],
    ...["2", "1", "0"].map((n) => ["fact(", { n }]),
    ...["1", "1", "2"].map((result) => ["fact)", { 0: result }]),
    ["pruned(", { unused: "8", k: "1" }],
    ["pruned)", { 0: "1" }],
    ["half(", { x: "-8" }],
    ["half)", { 0: "-4" }],
    ["free(", { 0: "3", b: "5" }],
    ["free)", { 0: "6", 1: true }],
  ],
  twins: [1, 2].flatMap(() => [
    ["unsigned(", { a: "1" }],
    ["unsigned)", { 0: "1" }],
    ["signed(", { b: "-1" }],
    ["signed)", { 0: "-1" }],
  ]),
} as Record<string, [string, Record<string, unknown>][]>;

async function observe(optimizer) {
  const output = await compile(nodeSolc, { "a.sol": SOURCE }, { optimizer });
  const { info, bytecodes } = buildInfo(output);
  const chain = await Chain.create();
  const send = async (hex: string, to?: string) => {
    const data = hexToBytes(hex.replace("0x", ""));
    const receipt = await chain.send({ to, data, trace: true });
    expect(receipt.failure).toBeUndefined();
    const programOf = programFinder(bytecodes);
    const replay = new Replay(receipt.trace!, info, { programOf });
    return { ...receipt, seen: await valuesIn(replay, chain.preimages) };
  };
  const { Main, Twins } = output.contracts!["a.sol"];
  const main = await send(Main.evm.bytecode.object);
  const twins = await send(Twins.evm.bytecode.object);
  const call = async ({ abi }, { address }, name, args?) => {
    const item = AbiFunction.fromAbi(abi, name);
    return (await send(AbiFunction.encodeData(item, args), address)).seen;
  };
  const seen = {
    deployment: main.seen,
    echoes: await call(Main, main, "echoes", SENT),
    others: await call(Main, main, "others"),
    twins: await call(Twins, twins, "run"),
  };
  return { info, seen };
}

async function valuesIn(replay: Replay, preimages) {
  const seen: [string, Record<string, unknown>][] = [];
  for (let step = 0; step <= replay.trace.length; step++) {
    const { facts, listing, operands } = replay.at(step);
    const own = facts.variables.slice(listing!.start.facts.variables.length);
    if (!own.some(({ pointer }) => pointer)) continue;
    const state = replay.trace.stateAt(step);
    const options = { state, resources: replay.info, preimages, templateName };
    const values = {};
    for (const [index, variable] of own.entries()) {
      if (!variable.pointer) continue;
      const node = await decode(variable, options);
      values[variable.identifier ?? index] = toJson(node);
    }
    const [invoke] = facts.invokes;
    const { mark } = invoke ?? facts.returns[0];
    seen.push([mark.identifier + (invoke ? "(" : ")"), values]);

    // `arguments` and `data` give the same values, through the function's type.
    expect(operands).toHaveLength(own.every((one) => one.pointer) ? 1 : 0);
    for (const { pointer } of operands) {
      const { contains } = mark.type;
      const { type } = invoke ? contains.parameters : contains.returns;
      const { children } = await decode({ type, pointer }, options);
      expect(children!.map(toJson)).toEqual(
        own.map(({ identifier }, index) => values[identifier ?? index]),
      );
    }
  }
  return seen;
}

describe.each([{ enabled: false }, { enabled: true }])(
  "with the optimizer %j",
  (optimizer) => {
    let world: Awaited<ReturnType<typeof observe>>;
    beforeAll(async () => void (world = await observe(optimizer)), 120_000);

    test("the info passes the checker", () => {
      // The other instructions only repeat the state variables, at great length.
      const content = JSON.stringify(world.info, (key, value) =>
        key === "context" && !value.invoke && !value.return ? undefined : value,
      );
      const { files } = check([{ name: "info.json", content }]);
      expect(files[0].problems).toEqual([]);
    }, 60_000);

    if (!optimizer.enabled) {
      test.each(Object.keys(EXPECTED))("%s has every value", (run) => {
        expect(world.seen[run]).toEqual(EXPECTED[run]);
      });
      return;
    }

    test.each(Object.keys(EXPECTED))("%s has no wrong value", (run) => {
      // What is seen must be what happened, in order, with parts left out.
      const left = [...EXPECTED[run]];
      for (const [name, values] of world.seen[run]) {
        const index = left.findIndex(
          ([other, all]) =>
            other === name &&
            Object.keys(values).every(
              (key) => JSON.stringify(values[key]) === JSON.stringify(all[key]),
            ),
        );
        expect(index, `${name} ${JSON.stringify(values)}`).not.toBe(-1);
        left.splice(0, index + 1);
      }
    });

    test("functions that keep their signature keep their values", () => {
      expect(world.seen.others).toContainEqual(["fact(", { n: "1" }]);
      expect(world.seen.others).toContainEqual(["fact)", { 0: "2" }]);
      expect(world.seen.echoes.length).toBeGreaterThan(30);
    });

    test("a function that lost a parameter gives only its result, and merged ones give nothing", () => {
      const pruned = world.seen.others.filter(([name]) => /^pruned/.test(name));
      expect(pruned).toEqual([["pruned)", { 0: "1" }]]);
      expect(world.seen.twins).toEqual([]);
    });
  },
);
