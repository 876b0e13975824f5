import assert from "node:assert/strict";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";

// Stacks are written top first. The variable is the item 0x2a.
const observed = snapshotState({ stack: ["0x2a"] });
const cursor = await dereference(
  { location: "stack", slot: 0 },
  { version: "0.1.0-draft.3", state: observed },
);

// Two pushes later, the cursor still finds it.
const pushed = snapshotState({ stack: ["0x02", "0x01", "0x2a"] });
const view = await cursor.view(pushed);
assert.equal((await view.read(view.regions[0])).asUint(), 0x2an);

// Once it has been popped, there is nothing to view.
const popped = snapshotState({ stack: [] });
await assert.rejects(cursor.view(popped), { code: "stack-underflow" });
