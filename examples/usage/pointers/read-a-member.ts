import assert from "node:assert/strict";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";

const state = snapshotState({
  storage: {
    "0x0": "0x6553f10000000000000000000000000009c400000000000000000000000003e8",
  },
});

const cursor = await dereference({
  name: "quote",
  location: "storage",
  slot: 0,
  offset: 4,
  length: 14,
});
const view = await cursor.view(state);
const bytes = await view.read(view.regions.lookup.quote);

assert.equal(bytes.asUint(), 2500n);
