import { expect, test } from "vitest";
import { check } from "../index.ts";

/** The problems of a program that solc's output holds beside its bytecode. */
function problemsOf(object, ...operations) {
  const instructions = operations.map(([offset, mnemonic, ...values]) => ({
    offset,
    operation: { mnemonic, ...(values.length > 0 && { arguments: values }) },
  }));
  const contract = { definition: { source: { id: 0 } } };
  const ethdebug = { contract, environment: "call", instructions };
  const C = { evm: { deployedBytecode: { object, ethdebug } } };
  const text = JSON.stringify({ contracts: { "a.sol": { C } } });
  return check([{ name: "out.json", content: text }])
    .files[0].problems.filter(({ rule }) => /^(operation|offset)-/.test(rule))
    .map(({ message }) => message);
}

test.each([
  ["DUPN", "e6"],
  ["SWAPN", "e7"],
  ["EXCHANGE", "e8"],
])("%s has one immediate byte", (name, byte) => {
  const code = `${byte}8000`;
  expect(problemsOf(code, [0, name, "0x80"], [2, "STOP"])).toEqual([]);
  expect(problemsOf(code, [0, "INVALID"], [1, "DUP1"])).toEqual([]);
  expect(problemsOf(code, [0, name, "0x81"])).toEqual([
    'the bytecode has the immediate byte "0x80" here, not "0x81"',
  ]);
  expect(problemsOf(code, [0, name], [1, "DUP1"])).toEqual([
    `offset 1 is inside the data of the ${name} at 0`,
  ]);
  expect(problemsOf(code, [0, "SWAP1"])).toEqual([
    `the bytecode has "${name}" at offset 0, not "SWAP1"`,
  ]);
});
