import { expect, test } from "vitest";
import { report } from "./report.ts";

const stepsOf = async (pointer, state = {}) =>
  (await report({ pointer, state })).steps;
const byte = { name: "n", location: "memory", offset: 0, length: 1 };

test("a read, a list's items and each value's sort are told in order", async () => {
  const list = {
    count: { "~read": "n" },
    each: "i",
    is: { if: "i", then: byte },
  };
  const steps = await stepsOf({ group: [byte, { list }] }, { memory: "0x02" });
  expect(steps.slice(4, 14).map(({ text }) => text)).toEqual([
    "Produced region `n`: memory offset 0, length 1.",
    "A list: evaluate `count`, then `is` once for each index.",
    "Read region `n` from memory: `0x02`.",
    "`~read` gives `0x02` (bytes, 1 wide).",
    "Item 1 of 2: `i` is 0.",
    "A conditional: evaluate `if`.",
    "`i` gives `0` (integer).",
    "The condition is zero and there is no `else`: no regions.",
    "Item 2 of 2: `i` is 1.",
    "A conditional: evaluate `if`.",
  ]);
  expect(steps[6]).toMatchObject({ region: 0, regionCount: 1 });
});

test("a step lists the variables in its scope, with long values shortened", async () => {
  const define = { a: 1, b: { "~wordsized": 255 } };
  const steps = await stepsOf({ group: [{ define, in: byte }, byte] });
  const produced = steps.filter(({ text }) => text.startsWith("Produced"));
  expect(produced.map(({ variables }) => variables)).toEqual([
    [
      { name: "a", text: "1", sort: "integer" },
      { name: "b", text: "0x00000000…000000ff", sort: "bytes, 32 wide" },
    ],
    [],
  ]);
});
