import type { Pointer } from "../../format/index.ts";
import { PointerError, spellingHint } from "../errors.ts";
import { inside, type Place } from "../place.ts";
import type { Scope } from "../scope.ts";
import { ARITHMETIC, evaluateArithmetic } from "./arithmetic.ts";
import { evaluateAtom } from "./atoms.ts";
import {
  evaluateConcat,
  evaluateKeccak256,
  evaluateResize,
  resizeWidth,
} from "./bytes.ts";
import { evaluateLookup, evaluateRead } from "./regions.ts";
import type { Value } from "./value.ts";

/** Evaluates any expression, once `fetchReads` has got the bytes that it reads. */
export function evaluate(
  expression: Pointer.Expression,
  scope: Scope,
  place: Place,
): Value {
  const { budget, onStep } = scope.evaluation;
  budget.step(place);
  budget.descend(place);
  const value =
    typeof expression === "object" && expression !== null
      ? evaluateOperation(expression, scope, place)
      : evaluateAtom(expression, scope, place);
  budget.ascend();
  onStep?.({
    kind: "value",
    place,
    variables: scope.variables,
    expression,
    value,
  });
  return value;
}

/** Picks the function for an operation by its one key. */
function evaluateOperation(
  operation: Pointer.Operation,
  scope: Scope,
  outer: Place,
): Value {
  const operator = onlyKey(operation, outer);
  // Typed `never` so that it fits whichever function the operator picks.
  const operand: never = operation[operator as never];
  const place = inside(outer, operator);
  switch (operator) {
    case ".slot":
      return evaluateLookup("slot", operand, scope, place);
    case ".offset":
      return evaluateLookup("offset", operand, scope, place);
    case ".length":
      return evaluateLookup("length", operand, scope, place);
    case "~read":
      return evaluateRead(operand, scope, place);
    case "~concat":
      return evaluateConcat(operand, scope, place);
    case "~keccak256":
      return evaluateKeccak256(operand, scope, place);
  }
  const arithmetic = ARITHMETIC.get(operator);
  if (arithmetic) return evaluateArithmetic(arithmetic, operand, scope, place);
  const width = resizeWidth(operator);
  if (width) return evaluateResize(width, operand, scope, place);
  throw new PointerError(
    "invalid-pointer",
    `unknown operator \`${operator}\`${spellingHint(operator)}`,
    place,
  );
}

function onlyKey(operation: Pointer.Operation, place: Place): string {
  const keys = Object.keys(operation);
  if (keys.length === 1) return keys[0];
  throw new PointerError(
    "invalid-pointer",
    "an operation must have exactly one key",
    place,
  );
}
