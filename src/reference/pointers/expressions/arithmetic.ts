import type { Pointer } from "../../format/index.ts";
import { PointerError } from "../errors.ts";
import { inside, type Place } from "../place.ts";
import type { Scope } from "../scope.ts";
import { requireList } from "../shapes.ts";
import { evaluate } from "./evaluate.ts";
import { checkSize, toInteger } from "./value.ts";

interface Arithmetic {
  combine(a: bigint, b: bigint, place: Place): bigint;
  /** The result for no operands. An operator without one takes exactly two. */
  empty?: bigint;
}

/** Unlike the EVM's own arithmetic, none of this wraps at 2^256 or below zero. */
export const ARITHMETIC = new Map<string, Arithmetic>([
  ["~sum", { combine: (a, b) => a + b, empty: 0n }],
  ["~product", { combine: (a, b) => a * b, empty: 1n }],
  ["~difference", { combine: (a, b) => (a > b ? a - b : 0n) }],
  ["~quotient", { combine: (a, b, place) => a / divisor(b, place) }],
  ["~remainder", { combine: (a, b, place) => a % divisor(b, place) }],
]);

/** Combines the operands from left to right. The result is always an integer. */
export function evaluateArithmetic(
  { combine, empty }: Arithmetic,
  operands: Pointer.Expression[],
  scope: Scope,
  place: Place,
): bigint {
  const { budget } = scope.evaluation;
  requireList(operands, place, empty === undefined ? 2 : undefined);
  let result = empty;
  for (let index = 0; index < operands.length; index++) {
    const at = inside(place, index);
    const operand = toInteger(evaluate(operands[index], scope, at), budget, at);
    result = result === undefined ? operand : combine(result, operand, at);
    checkSize(result, budget, place);
  }
  return result!;
}

/** The EVM's DIV gives 0 here, which would send a debugger to a wrong place unawares. */
function divisor(value: bigint, place: Place): bigint {
  if (value !== 0n) return value;
  throw new PointerError("division-by-zero", "the divisor is zero", place);
}
