import { hexToBytes } from "@ethereumjs/util";
import { expect, test } from "vitest";
import { Data } from "../../src/reference/pointers/index.ts";
import { deploy, storageOf } from "./deploy.ts";
import { machineFor } from "./machine.ts";

/** Deploys runtime code behind a constructor that only returns it. */
function deployCode(code: string) {
  const size = (code.length / 2).toString(16).padStart(2, "0");
  return deploy(`60${size}8060095f395ff3${code}`);
}

async function traceOf(code: string, look = (state) => state.opcode) {
  const machine = machineFor(await deployCode(code), hexToBytes("0xabcd"));
  const seen = [];
  for await (const state of machine.trace()) seen.push(await look(state));
  return seen;
}

const slot = Data.zero();
const slice = { offset: 0n, length: 2n };

test("each state is the one before its instruction, however slow the reader", async () => {
  const seen = await traceOf("60075f5560085f5d00", async (state) => {
    await new Promise((resolve) => setImmediate(resolve));
    return [
      await state.traceIndex,
      await state.programCounter,
      await state.opcode,
      await state.stack.length,
      (await state.storage.read({ slot })).asUint(),
      (await state.transient.read({ slot })).asUint(),
    ].join(" ");
  });
  expect(seen).toEqual([
    "0 0 PUSH1 0 0 0",
    "1 2 PUSH0 1 0 0",
    "2 3 SSTORE 2 0 0",
    "3 4 PUSH1 0 7 0",
    "4 6 PUSH0 1 7 0",
    "5 7 TSTORE 2 7 0",
    "6 8 STOP 0 7 8",
  ]);
});

test("a state has the call's data and the contract's code", async () => {
  const [first] = await traceOf("5f00", async ({ calldata, code }) => [
    (await calldata.read({ slice })).toHex(),
    (await code.read({ slice })).toHex(),
  ]);
  expect(first).toEqual(["0xabcd", "0x5f00"]);
});

test("leaving a trace early lets the call finish", async () => {
  const deployment = await deployCode("60075f5500");
  for await (const state of machineFor(deployment, new Uint8Array()).trace()) {
    if ((await state.opcode) === "PUSH0") break;
  }
  expect((await storageOf(deployment).read({ slot })).asUint()).toBe(7n);
});

test("a revert, a nested call and a failed deployment are errors", async () => {
  await expect(traceOf("5f5ffd")).rejects.toThrow("The call failed: revert");
  await expect(traceOf("5f5f5f5f5f5ffa")).rejects.toThrow("follow STATICCALL");
  await expect(deploy("5f5ffd")).rejects.toThrow("Deployment failed: revert");
});
