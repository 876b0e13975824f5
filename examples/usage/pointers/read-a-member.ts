import assert from "node:assert/strict";
import type { Pointer } from "ethdebug-handbook/format";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";

const state = snapshotState({
  storage: {
    "0x0": "0x6553f10000000000000000000000000009c400000000000000000000000003e8",
  },
});

const pointer: Pointer = {
  name: "quote",
  location: "storage",
  slot: 0,
  offset: 4,
  length: 14,
};
const cursor = await dereference(pointer, { version: "0.1.0-draft.3" });
const view = await cursor.view(state);
const bytes = await view.read(view.regions.lookup.quote);

assert.equal(bytes.asUint(), 2500n);
