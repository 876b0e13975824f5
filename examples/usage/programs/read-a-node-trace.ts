import assert from "node:assert/strict";
import { Data } from "ethdebug-handbook/pointers";
import { traceFromNode, UnknownStateError } from "ethdebug-handbook/programs";
import { recording } from "../../programs/node/recordings.ts";

const { transaction, receipt, trace: logs, prestate } = recording("order");
const trace = traceFromNode({ transaction, receipt, trace: logs, prestate });

// Stock.take runs in the second frame, and lowers `left` from 3 to 1.
const [, take] = trace.frames;
const left = (step: number) =>
  trace.stateAt(step).storage.read({ slot: Data.fromNumber(0) });
assert.equal((await left(take.first)).asUint(), 3n);
assert.equal((await left(take.last)).asUint(), 1n);

// Kiosk's `price` is 25, but this transaction never touched its slot.
const price = trace.stateAt(0).storage.read({ slot: Data.fromNumber(1) });
await assert.rejects(price, UnknownStateError);
