import assert from "node:assert/strict";
import { SourceText } from "ethdebug-handbook/programs";

const contents = "// 合計\r\ntotal = 0;";

// `total` is at index 7 of the string, but the compiler counted bytes.
const start = { index: 7, line: 2, column: 1 };
assert.deepEqual(new SourceText({ contents }).positionAt(11), start);

// In a file saved as Shift JIS, the same place has another offset.
const legacy = new SourceText({ contents, encoding: "shift_jis" });
assert.deepEqual(legacy.positionAt(9), start);
