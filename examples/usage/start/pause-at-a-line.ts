import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Replay } from "ethdebug-handbook/programs";
import { buildInfo, Chain, compile } from "ethdebug-handbook/solidity";
import { decode, toJson } from "ethdebug-handbook/values";
import solc from "solc";

// 1. Get the debug data from the compiler, and a trace from an EVM.
const output = await compile(
  async (input) => JSON.parse(solc.compile(JSON.stringify(input))),
  { "Jar.sol": readFileSync(new URL("Jar.sol", import.meta.url), "utf8") },
);
const { info, bytecodes } = buildInfo(output);
const chain = await Chain.create();
const { trace } = await chain.send({ data: bytecodes[0].code, trace: true });

// 2. Run to a breakpoint. The program says which line and call each step is in.
const replay = new Replay(trace!, info);
const step = replay.move(0, { kind: "run" }, [{ source: 0, line: 12 }]);
const { stack, facts } = replay.at(step);
assert.deepEqual(
  stack.map(({ name }) => name),
  ["refill", "constructor", "Jar"],
);

// 3. Each variable's pointer finds its bytes, and its type reads them.
const values: Record<string, unknown> = {};
for (const variable of facts.variables) {
  const state = replay.trace.stateAt(step);
  const node = await decode(variable, { state, resources: info });
  values[node.label] = toJson(node);
}
assert.deepEqual(values, { refills: "0", coins: ["25"] });

// 4. Arguments are listed at the step where their function is entered.
const entry = stack[0].activation.first;
const coin = replay
  .at(entry)
  .facts.variables.find(({ identifier }) => identifier === "coin")!;
const state = replay.trace.stateAt(entry);
assert.equal(toJson(await decode(coin, { state, resources: info })), "25");
