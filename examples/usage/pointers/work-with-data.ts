import assert from "node:assert/strict";
import { Data } from "ethdebug-handbook/pointers";

// Hex keeps its width. A number takes as few bytes as it needs.
const written = Data.fromHex("0x000003e8");
const counted = Data.fromUint(1000n);
assert.equal(written.length, 4);
assert.equal(counted.toHex(), "0x03e8");
assert.equal(written.asUint(), counted.asUint());

// Resizing works on the left, so it keeps the low end.
assert.equal(counted.resizeTo(3).toHex(), "0x0003e8");
assert.equal(counted.resizeTo(1).toHex(), "0xe8");
