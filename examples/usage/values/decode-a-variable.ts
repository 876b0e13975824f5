import assert from "node:assert/strict";
import { snapshotState } from "ethdebug-handbook/pointers";
import { decode, toJson } from "ethdebug-handbook/values";

const node = await decode(
  {
    identifier: "drift",
    type: { kind: "int", bits: 24 },
    pointer: { location: "storage", slot: 0, offset: 29, length: 3 },
  },
  { state: snapshotState({ storage: { "0x0": "0xfffffb" } }) },
);

assert.equal(node.typeName, "int24");
assert.equal(node.bytes, "0xfffffb");
assert.equal(toJson(node), "-5");
