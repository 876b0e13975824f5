import assert from "node:assert/strict";
import type { Pointer } from "ethdebug-handbook/format";
import {
  dereference,
  snapshotState,
  stackOf,
  wordsOf,
  type Machine,
} from "ethdebug-handbook/pointers";

/** One step of a trace, with the top of the stack last. */
interface TraceStep {
  pc: number;
  op: string;
  stack: string[];
}

function stateOf(
  step: TraceStep,
  fetchWord: (slot: bigint) => Promise<bigint>,
): Machine.State {
  return {
    ...snapshotState(), // This trace has no other locations, so they are empty.
    programCounter: Promise.resolve(BigInt(step.pc)),
    opcode: Promise.resolve(step.op),
    stack: stackOf(step.stack.map(BigInt).reverse()),
    storage: wordsOf(fetchWord),
  };
}

const fetched: bigint[] = [];
const state = stateOf(
  { pc: 7, op: "SLOAD", stack: ["0xfa", "0x1"] },
  async (slot) => {
    fetched.push(slot);
    return slot === 1n ? 1000n : 0n;
  },
);

// The word that this SLOAD is about to load.
const pointer: Pointer = {
  group: [
    { name: "key", location: "stack", slot: 0 },
    { name: "word", location: "storage", slot: { "~read": "key" } },
  ],
};
const cursor = await dereference(pointer, { version: "0.1.0-draft.3" });
const view = await cursor.view(state);
assert.equal(fetched.length, 0);

assert.equal((await view.read(view.regions.lookup.word)).asUint(), 1000n);
assert.deepEqual(fetched, [1n]);
