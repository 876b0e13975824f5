// The shared reports about events and errors: how they are put into words, and
// that a wrong `~ emit` line fails.
import assert from "node:assert/strict";
import { nodeSolc } from "../../dist/cli/solc.js";
import { Raised } from "../../dist/reference/solidity/abi/raised.js";
import { runTestFile } from "../../dist/reference/solidity/index.js";
import { read } from "./lib/cases.mjs";

const run = (name) => runTestFile(nodeSolc, read(`reports/${name}.sol`));

const { output, verdicts } = await run("event-of-other-contract");
const raised = new Raised(output);
const told = verdicts.map(({ sent: { receipt } }) => {
  const { failure, logs, origins, returndata } = receipt;
  return failure
    ? raised.revert(returndata, origins.revert)
    : logs.map((log, index) => raised.event(log, origins.logs[index]));
});
assert.deepEqual(told, [
  ["Moved(from: 1, to: 2)", "Moved(from: 1, to: 2)"],
  "Bad(limit: 9)",
  ["Quiet(a: 3, b: 4)"],
]);

const [{ status, obtained }] = (await run("emit-line")).verdicts;
assert.deepEqual([status, obtained], ["failed", "~ emit Rang(uint256): #3"]);
console.log("2 passed, 0 failed");
