import assert from "node:assert/strict";
import type { Pointer } from "ethdebug-handbook/format";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";

// In a debugger, this table is the `pointers` of the compiler's resources,
// and the version is that of their stamp.
const version = "0.1.0-draft.2";
const templates: Pointer.Templates = {
  uint256: {
    expect: ["slot"],
    for: { name: "value", location: "storage", slot: "slot" },
  },
};
const state = snapshotState({ storage: { "0x0": "0x7", "0x1": "0x3e8" } });

async function valueAt(slot: number): Promise<bigint> {
  const pointer = { define: { slot }, in: { template: "uint256" } };
  const cursor = await dereference(pointer, { version, state, templates });
  const view = await cursor.view(state);
  return (await view.read(view.regions.lookup.value)).asUint();
}

assert.equal(await valueAt(0), 7n);
assert.equal(await valueAt(1), 1000n);
