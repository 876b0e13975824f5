// The overviews say these things in words, beside examples that solc writes.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { widgetsIn } from "../testing.ts";

const source = readFileSync("examples/contracts/Counter.sol", "utf8");
const textAt = ({ code: { range } }) =>
  source.slice(range.offset, range.offset + range.length);

async function shown(preset) {
  const [example] = await widgetsIn(`<ExampleWidget preset="${preset}" />`);
  expect(example.problems).toEqual([]);
  return parse(example.text);
}

test("the instruction ends count += 1, and count is a uint256 in slot 0", async () => {
  const { operation, context } = await shown("counter-instruction");
  expect(operation.mnemonic).toBe("JUMPDEST");
  expect(textAt(context)).toBe("count += 1");
  expect(context.variables).toEqual([
    {
      identifier: "count",
      type: { kind: "uint", bits: 256 },
      pointer: { location: "storage", slot: 0 },
    },
  ]);
});

test("the program starts by setting the free memory pointer, under the whole contract's range", async () => {
  const { instructions } = await shown("counter-program");
  expect(instructions.map(({ operation }) => operation)).toEqual([
    { mnemonic: "PUSH1", arguments: ["0x80"] },
    { mnemonic: "PUSH1", arguments: ["0x40"] },
    { mnemonic: "MSTORE" },
  ]);
  for (const { context } of instructions)
    expect(textAt(context)).toBe(source.trimEnd());
});

test("the resources hold two types and one template", async () => {
  const { types, pointers } = await shown("counter-resources");
  expect(Object.values(types).map(({ kind }) => kind)).toEqual([
    "tuple",
    "uint",
  ]);
  expect(Object.keys(pointers)).toEqual(["storage-t_uint256"]);
});
