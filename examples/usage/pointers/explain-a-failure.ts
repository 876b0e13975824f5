import assert from "node:assert/strict";
import type { Pointer } from "ethdebug-handbook/format";
import { explain, snapshotState } from "ethdebug-handbook/pointers";

const pointer: Pointer = {
  group: [
    { name: "size", location: "stack", slot: 0 },
    { location: "storage", slot: { "~quotient": [64, { "~read": "size" }] } },
  ],
};
const state = snapshotState({ stack: ["0x0"] });
const { error, steps } = await explain(pointer, state, {
  version: "0.1.0-draft.3",
});
assert.equal(error?.code, "division-by-zero");

// The steps before the error show where the zero came from.
const read = steps.findLast((step) => step.kind === "read");
assert.equal(read?.name, "size");
assert.equal(read?.data.asUint(), 0n);
