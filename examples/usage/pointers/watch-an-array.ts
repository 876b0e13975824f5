import assert from "node:assert/strict";
import type { Pointer } from "ethdebug-handbook/format";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";
import type { Cursor, Machine } from "ethdebug-handbook/pointers";

// `uint256[] bids` at slot 0: its length is there, its items from keccak256(0).
const pointer: Pointer = {
  group: [
    { name: "length", location: "storage", slot: 0 },
    {
      list: {
        count: { "~read": "length" },
        each: "i",
        is: {
          name: "bid",
          location: "storage",
          slot: { "~sum": [{ "~keccak256": [{ "~wordsized": 0 }] }, "i"] },
        },
      },
    },
  ],
};
const cursor: Cursor = await dereference(pointer, { version: "0.1.0-draft.3" });

async function bidsIn(state: Machine.State): Promise<bigint[]> {
  const view = await cursor.view(state);
  const words = await Promise.all(view.regions.named("bid").map(view.read));
  return words.map((word) => word.asUint());
}

const first =
  "0x290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563";
const second =
  "0x290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e564";

// The same cursor, before and after `bids.push(9)`.
const before = { "0x0": "0x1", [first]: "0x7" };
const after = { "0x0": "0x2", [first]: "0x7", [second]: "0x9" };

assert.deepEqual(await bidsIn(snapshotState({ storage: before })), [7n]);
assert.deepEqual(await bidsIn(snapshotState({ storage: after })), [7n, 9n]);
