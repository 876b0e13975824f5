// The reports about state that give their right result in words, not as JSON.
// `dist/` has no playground, so this asks the library what the playground asks it.
import assert from "node:assert/strict";
import { nodeSolc } from "../../dist/cli/solc.js";
import { Replay } from "../../dist/reference/programs/index.js";
import {
  buildInfo,
  programFinder,
  runTestFile,
} from "../../dist/reference/solidity/index.js";
import { RunStorage } from "../../dist/reference/solidity/state/index.js";
import { decode, toJson } from "../../dist/reference/values/index.js";
import { read } from "./lib/cases.mjs";

const plain = (nodes) =>
  Object.fromEntries(nodes.map((node) => [node.label, toJson(node)]));

/** Runs a report, and looks at the last step of the first frame of its last call that passes a test. */
async function endOf(name, isWanted = () => true) {
  const { output, calls } = await runTestFile(
    nodeSolc,
    read(`reports/${name}.sol`),
    { inspect: true, trace: true },
  );
  const { trace } = calls.verdicts.at(-1).sent.receipt;
  const frame = trace.frames.find(isWanted);
  const state = trace.stateAt(frame.last);
  const run = new RunStorage(output, calls.chain, calls.unfolded);
  const account = run.account(frame.address, frame);
  const { info, bytecodes } = buildInfo(output);
  const replay = new Replay(trace, info, {
    programOf: programFinder(bytecodes),
  });
  const listed = (name) =>
    replay.at(frame.last).facts.variables.find((v) => v.identifier === name);
  return {
    storage: plain(await run.decode(account, account.storage, state, {})),
    constants: plain(run.constants(account.contracts)),
    valueOf: async (name) =>
      toJson(await decode(listed(name), { state, resources: info })),
  };
}

const { storage: hooks } = await endOf("function-value");
assert.equal(hooks.step, "thrice");
assert.match(hooks.hook, /^ping\(\) at 0x\w{40}$/);
assert.equal(hooks.unset, "not set");

const { storage: keys } = await endOf("playground-optimized-keys");
assert.deepEqual(
  Object.values(keys.roles).map(({ members }) => members),
  [{ [`0x${"1234".padStart(40, "0")}`]: true }],
);
assert.deepEqual(keys.pair, [{}, { 40: "4" }]);
assert.deepEqual(keys.byTime, { 259200: "5" });
assert.deepEqual(Object.values(keys.byAddr), ["6"]);

const library = await endOf("linked-library-state", ({ parent }) => parent);
assert.deepEqual(library.storage.bag.items, ["44"]);

const kid = await endOf("constructor-state", ({ kind }) => kind === "create");
assert.equal(await kid.valueOf("rate"), "7");
assert.deepEqual(kid.constants, { CAP: "50" });

console.log("4 reports about state passed");
