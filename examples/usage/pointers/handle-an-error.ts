import assert from "node:assert/strict";
import {
  dereference,
  PointerError,
  snapshotState,
  type Cursor,
  type Machine,
} from "ethdebug-handbook/pointers";

async function show(cursor: Cursor, state: Machine.State): Promise<string> {
  try {
    // Both calls can fail: a region may be easy to find and too long to read.
    const view = await cursor.view(state);
    return (await view.read(view.regions.lookup.text)).toHex();
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    return `unavailable (${error.code} at ${error.path})`;
  }
}

const cursor = await dereference(
  {
    group: [
      { name: "size", location: "stack", slot: 0 },
      {
        name: "text",
        location: "memory",
        offset: 0,
        length: { "~read": "size" },
      },
    ],
  },
  { version: "0.1.0-draft.3", limits: { bytes: 1024 } },
);

const ready = snapshotState({ stack: ["0x2"], memory: "0x6869" });
assert.equal(await show(cursor, ready), "0x6869");

const garbage = snapshotState({ stack: ["0xffffffff"] });
assert.equal(
  await show(cursor, garbage),
  "unavailable (limit-exceeded at /group/1)",
);
