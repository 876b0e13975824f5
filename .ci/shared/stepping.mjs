// Steps through the shared reports on stepping and reverts.
import { nodeSolc } from "../../dist/cli/solc.js";
import { Replay } from "../../dist/reference/programs/index.js";
import { Chain } from "../../dist/reference/solidity/evm/index.js";
import {
  buildInfo,
  compile,
  programFinder,
} from "../../dist/reference/solidity/index.js";
import { read } from "./lib/cases.mjs";

/** Deploys a case's last contract, and calls `go()` or `spend(41)`. */
async function replayOf(name, enabled = false) {
  const source = read(`reports/${name}.sol`);
  const optimizer = { enabled };
  const output = await compile(nodeSolc, { "a.sol": source }, { optimizer });
  const [, contract] = [...source.matchAll(/^contract (\w+)/gm)].at(-1);
  const { bytecode, methodIdentifiers: ids } =
    output.contracts["a.sol"][contract].evm;
  const chain = await Chain.create();
  const made = await chain.send({ data: Buffer.from(bytecode.object, "hex") });
  const hex = ids["go()"] ?? ids["spend(uint256)"] + "29".padStart(64, "0");
  const data = Buffer.from(hex, "hex");
  const { trace } = await chain.send({ to: made.address, data, trace: true });
  const { info, bytecodes } = buildInfo(output);
  return new Replay(trace, info, { programOf: programFinder(bytecodes) });
}

function lines(replay, kind) {
  const found = [];
  const move = { kind, by: "line" };
  for (let at = 0; (at = replay.move(at, move)) < replay.trace.length;)
    found.push(replay.at(at).locations[0].start.line);
  return found;
}
const over = (replay) => lines(replay, "over").join(" ");
const origin = async (replay) =>
  (await replay.revertOrigin()).stack
    .flatMap(({ locations }) => locations.map(({ start }) => start.line))
    .join(" ");
const inBase = (replay) =>
  lines(replay, "into")
    .filter((line) => line === 2 || line === 4)
    .join(" ");

const CASES = [
  ["step-over-modifier", over, "16 6 7 8 9 12 13 14 16 17 18 10"],
  ["bare-call-lines", over, "9 10 11 12 13"],
  ["loop-increment-early", over, "3 4 5 7 4 5 7 4 9 10 11 12 10 11 12 10"],
  ["constant-takes-the-blame", over, "5 6 7"],
  ["constant-takes-the-blame", origin, "7"],
  ["optimized-revert-line", origin, "", true],
  ["bubbled-revert-origin", origin, "3 9"],
  ["constructor-state", inBase, "2 4"],
];

let failed = 0;
for (const [name, look, expected, optimized] of CASES) {
  const seen = await look(await replayOf(name, optimized));
  if (seen === expected) continue;
  failed++;
  console.log(`${name}: expected lines "${expected}", saw "${seen}"`);
}
console.log(`${CASES.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
