// Builds an info for each shared Solidity file, with and without the optimizer.
// It must be valid, and in every call that succeeds its invokes and returns
// must balance.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nodeSolc } from "../../dist/cli/solc.js";
import { validate } from "../../dist/reference/format/index.js";
import { Replay } from "../../dist/reference/programs/index.js";
import { Chain } from "../../dist/reference/solidity/evm/index.js";
import {
  buildInfo,
  compile,
  programFinder,
} from "../../dist/reference/solidity/index.js";

const OPTIMIZERS = [
  { enabled: false },
  { enabled: true },
  { enabled: true, yul: false },
];
const ZEROS = new Uint8Array(128);

const files = ["state", "solidity-tests"].flatMap((folder) =>
  readdirSync(join(process.argv[2], folder))
    .filter((name) => name.endsWith(".sol"))
    .map((name) => join(process.argv[2], folder, name)),
);

/** Deploys each contract and calls each of its functions, with zeros for arguments. */
async function* traces(output, bytecodes) {
  const chain = await Chain.create();
  for (const { path, name, program, code } of bytecodes) {
    if (program.environment !== "create") continue;
    const made = await chain.send({
      data: Buffer.concat([code, ZEROS]),
      trace: true,
    });
    if (made.failure) continue;
    yield made.trace;
    for (const selector of Object.values(
      output.contracts[path][name].evm.methodIdentifiers,
    )) {
      const data = Buffer.concat([Buffer.from(selector, "hex"), ZEROS]);
      const { failure, trace } = await chain.send({
        to: made.address,
        data,
        trace: true,
      });
      if (!failure) yield trace;
    }
  }
}

function balanced(replay) {
  let open = 0;
  for (let step = 0; step <= replay.trace.length; step++) {
    const { listing, facts } = replay.at(step);
    open +=
      facts.invokes.filter(({ mark }) => mark.jump).length -
      facts.returns.length;
    if (!listing || open < 0) return false;
  }
  return open === 0 && replay.at(replay.trace.length).stack.length === 1;
}

let [passed, failed, calls] = [0, 0, 0];
for (const file of files) {
  for (const optimizer of OPTIMIZERS) {
    const output = await compile(
      nodeSolc,
      { "a.sol": readFileSync(file, "utf8") },
      { optimizer },
    );
    const { info, bytecodes, warnings } = buildInfo(output);
    const { problems } = validate("ethdebug/format/info", info);
    const faults = [...warnings, ...problems.map(({ message }) => message)];
    const programOf = programFinder(bytecodes);
    for await (const trace of traces(output, bytecodes)) {
      calls++;
      if (!balanced(new Replay(trace, info, { programOf })))
        faults.push("a call stack does not balance");
    }
    if (faults.length === 0) passed++;
    else {
      failed++;
      console.log(`${file} ${JSON.stringify(optimizer)}: ${faults.join("; ")}`);
    }
  }
}
console.log(`${calls} traces followed`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
