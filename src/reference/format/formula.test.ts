import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFormula } from "./formula.ts";
import { validate } from "./index.ts";

test.each([
  ["9 - 2 - 1", { "~difference": [{ "~difference": [9, 2] }, 1] }],
  ["a % 32 * 2", { "~product": [{ "~remainder": ["a", 32] }, 2] }],
  ["my-base + 0X1", { "~sum": ["my-base", "0x1"] }],
  [
    "~wordsize-~this.length",
    { "~difference": ["~wordsize", { ".length": "~this" }] },
  ],
  ["keccak256(0x01)", undefined],
  ["-1 + 2", undefined],
  ["(1 + 2", undefined],
])("%s", (text, expression) => {
  expect(fromFormula(text)).toEqual(expression);
});

test("whatever it gives is a valid expression", () => {
  const operand = fc.constantFrom(
    ..."a $b 1 0x0 0X ~wordsize ~this ~sum r.slot 1.slot .slot a.b é".split(
      " ",
    ),
    ...["read(r)", "read(1)", "read(0x1)", "read(~wordsize)", "keccak256(a)"],
  );
  const between = fc.constantFrom(..."+-*/%(),", " ");
  let translated = 0;
  const isValid = fc.property(operand, between, operand, (...tokens) => {
    const expression = fromFormula(tokens.join(""));
    if (expression === undefined) return;
    translated++;
    const { problems } = validate(
      "ethdebug/format/pointer/expression",
      expression,
    );
    expect(problems).toEqual([]);
  });
  fc.assert(isValid, { seed: 11, numRuns: 5000 });
  expect(translated).toBeGreaterThan(100);
});
