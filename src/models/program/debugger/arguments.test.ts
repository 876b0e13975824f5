import { beforeAll, expect, test } from "vitest";

import { nodeSolc } from "../../../cli/solc.ts";
import {
  buildInfo,
  Chain,
  compile,
} from "../../../reference/solidity/index.ts";
import { toJson } from "../../../reference/values/index.ts";
import { Debugger } from "./index.ts";

const SOURCE = `contract Main {
  uint n;
  constructor() { n = outer(5, [1, 2]); }
  function outer(uint n, uint8[2] memory pair) internal returns (uint sum) {
    n = 100;
    pair[0] = 9;
    sum = inner(-1) + n;
  }
  function inner(int8) internal returns (uint) {
    return ++n;
  }
}`;

let session: Debugger;
beforeAll(async () => {
  const output = await compile(nodeSolc, { "a.sol": SOURCE });
  const { info, bytecodes } = buildInfo(output);
  const chain = await Chain.create();
  const { trace } = await chain.send({ data: bytecodes[0].code, trace: true });
  session = new Debugger({ trace: trace!, info });
}, 60_000);

const shown = async (step: number) =>
  Object.fromEntries(
    (await session.at(step)).groups.map(({ home, of = "", nodes }) => [
      `${home} ${of}`.trim(),
      Object.fromEntries(nodes.map((node) => [node.label, toJson(node)])),
    ]),
  );
const stopAt = (line: number) =>
  session.move(0, { kind: "run" }, [{ source: 0, line }]);
const GIVEN = { n: "5", pair: ["1", "2"] };

test("the body shows the arguments as they were at entry, whatever it has assigned", async () => {
  expect(await shown(stopAt(7))).toEqual({
    "entry outer": GIVEN,
    storage: { n: "0" },
  });
  const [{ step }] = (await session.at(stopAt(7))).groups;
  expect(await shown(step!)).toEqual({
    "arguments outer": GIVEN,
    storage: { n: "0" },
  });
  expect(await shown(step! - 1)).toEqual({ storage: { n: "0" } });
});

test("a callee and its caller each show their own", async () => {
  const { step, calls } = await session.at(stopAt(10));
  expect((await shown(step))["entry inner"]).toEqual({ "(argument 1)": "-1" });
  expect((await shown(calls[1].step))["entry outer"]).toEqual(GIVEN);
});

test("results show at the exit, and only there", async () => {
  const results = [];
  for (let step = stopAt(10); step <= session.outline().steps; step++) {
    const groups = Object.entries(await shown(step));
    results.push(...groups.filter(([title]) => title.startsWith("results")));
  }
  expect(results).toEqual([
    ["results inner", { "(result 1)": "1" }],
    ["results outer", { sum: "101" }],
  ]);
});

test("the call stack shows each call's arguments as values", async () => {
  const { calls } = await session.at(stopAt(10));
  expect(calls.slice(0, 2).map((call) => call.arguments)).toEqual([
    "-1",
    "n: 5, pair: 2 items",
  ]);
});
