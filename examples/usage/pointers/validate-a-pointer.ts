import assert from "node:assert/strict";
import { validate } from "ethdebug-handbook/format";

// This fits the type `Pointer`, but no slot is negative.
const loaded: unknown = JSON.parse('{ "location": "storage", "slot": -1 }');

const { valid, problems } = validate("ethdebug/format/pointer", loaded);

assert.equal(valid, false);
assert.equal(problems[0].path, "/slot");
