import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Pointer } from "../../format/index.ts";
import { Data, join, sized, WORD_SIZE } from "../data.ts";
import { inside, type Place } from "../place.ts";
import type { Scope } from "../scope.ts";
import { requireList } from "../shapes.ts";
import { evaluate } from "./evaluate.ts";
import { toBytes } from "./value.ts";

/** Joins the operands as they are, with no padding between them. */
export function evaluateConcat(
  operands: Pointer.Expression[],
  scope: Scope,
  place: Place,
): Data {
  return join(evaluateBytes(operands, scope, place));
}

/** Hashes the operands, joined as `~concat` joins them. */
export function evaluateKeccak256(
  operands: Pointer.Expression[],
  scope: Scope,
  place: Place,
): Data {
  const { budget, onStep } = scope.evaluation;
  const parts = evaluateBytes(operands, scope, place);
  const hash = Data.fromBytes(keccak_256(join(parts)));
  budget.spendBytes(hash.length, place);
  onStep?.({ kind: "hash", place, variables: scope.variables, parts, hash });
  return hash;
}

/** Evaluates operands that must all be bytes. */
function evaluateBytes(
  operands: Pointer.Expression[],
  scope: Scope,
  place: Place,
): Data[] {
  requireList(operands, place);
  const parts: Data[] = [];
  for (const [index, operand] of operands.entries()) {
    const at = inside(place, index);
    const part = toBytes(evaluate(operand, scope, at), at);
    scope.evaluation.budget.spendBytes(part.length, at);
    parts.push(part);
  }
  return parts;
}

/** The width that `~sizedN` or `~wordsized` asks for, if this is one of them. */
export function resizeWidth(operator: string): bigint | undefined {
  if (operator === "~wordsized") return WORD_SIZE;
  const digits = /^~sized([1-9]\d*)$/.exec(operator)?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}

/** The only way from an integer to bytes. */
export function evaluateResize(
  width: bigint,
  operand: Pointer.Expression,
  scope: Scope,
  place: Place,
): Data {
  const value = evaluate(operand, scope, place);
  scope.evaluation.budget.spendBytes(width, place);
  return typeof value === "bigint"
    ? sized(value, Number(width))
    : value.resizeTo(Number(width));
}
