// Writes the files in recorded/ again, from a real anvil that npx fetches.
// Run it from the project's root: npx tsx examples/programs/node/record.ts
import { writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import type { NodeAnswers } from "../../../src/reference/programs/index.ts";
import {
  ACCOUNTS,
  DEFAULT_EVM_VERSION,
} from "../../../src/reference/solidity/evm/index.ts";
import { callOf } from "../tools/calldata.ts";
import { withAnvil, type Ask } from "./anvil.ts";
import { answersAbout } from "./ask.ts";
import { compiled, recordingPath } from "./recordings.ts";

/** With our own EVM's sender and its first nonce, contracts get the same addresses on both. */
const [from] = ACCOUNTS;

async function fundSender(ask: Ask): Promise<void> {
  await ask("anvil_impersonateAccount", from);
  await ask("anvil_setBalance", from, `0x${"f".repeat(20)}`);
  await ask("anvil_setNonce", from, "0x1");
}

async function send(ask: Ask, data: string, to?: string): Promise<string> {
  const transaction = { from, to, data, gas: "0x400000" };
  const hash = await ask<string>("eth_sendTransaction", transaction);
  while (!(await ask("eth_getTransactionReceipt", hash))) await setTimeout(20);
  return hash;
}

function save(name: string, answers: NodeAnswers): NodeAnswers {
  const bytes = gzipSync(JSON.stringify(answers), { level: 9 });
  writeFileSync(recordingPath(name), bytes);
  const steps = answers.trace.structLogs.length;
  console.log(`${name}: ${steps} steps in ${bytes.length} bytes`);
  return answers;
}

async function creationOf(name: "Kiosk" | "Probe"): Promise<string> {
  const { contracts } = await compiled(name);
  return `0x${contracts![`${name}.sol`][name].evm.bytecode.object}`;
}

async function recordAll(ask: Ask): Promise<void> {
  const record = async (name: string, data: string, to?: string) =>
    save(name, await answersAbout(await send(ask, data, to), ask));
  const deploy = async (name: string, code: string) =>
    (await record(name, code)).receipt.contractAddress!;

  await fundSender(ask);
  const probe = await deploy("deployment", await creationOf("Probe"));
  for (const name of ["calls", "stepless", "creations", "undone", "halts"])
    await record(name, callOf(`${name}()`), probe);
  await record("invalid", callOf("invalid()"), probe);
  // PUSH1 1, PUSH0, SSTORE, PUSH0, PUSH0, REVERT
  await record("failed-deployment", "0x60015f555f5ffd");
  await record("transfer", "0x", ACCOUNTS[1]);
  const kiosk = await deploy("kiosk", await creationOf("Kiosk"));
  const order = await record("order", callOf("order(uint256)", 2), kiosk);
  save("order-without-options", {
    ...order,
    trace: await ask("debug_traceTransaction", order.transaction.hash, {}),
  });
}

async function recordWithoutSteps(ask: Ask): Promise<void> {
  await fundSender(ask);
  // PUSH0, STOP
  const hash = await send(ask, "0x5f00");
  save("without-steps-tracing", await answersAbout(hash, ask));
}

async function main(): Promise<void> {
  const flags = ["--hardfork", DEFAULT_EVM_VERSION];
  await withAnvil([...flags, "--steps-tracing"], recordAll);
  await withAnvil(flags, recordWithoutSteps);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
