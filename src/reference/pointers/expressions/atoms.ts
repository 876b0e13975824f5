import { lookUp } from "../bindings.ts";
import { Data, WORD_SIZE } from "../data.ts";
import { PointerError, spellingHint } from "../errors.ts";
import type { Place } from "../place.ts";
import type { Scope } from "../scope.ts";
import type { Value } from "./value.ts";

/** Evaluates an expression that has no parts: a literal, the constant or a variable. */
export function evaluateAtom(
  atom: number | string,
  scope: Scope,
  place: Place,
): Value {
  if (typeof atom !== "string") return evaluateNumber(atom, place);
  if (atom === "~wordsize") return WORD_SIZE;
  if (!atom.startsWith("0x")) return evaluateVariable(atom, scope, place);
  // A list evaluates the same few literals for each of its items.
  const { literals } = scope.evaluation;
  let value = literals.get(atom);
  if (value === undefined)
    literals.set(atom, (value = evaluateHex(atom, place)));
  return value;
}

function evaluateNumber(number: number, place: Place): bigint {
  if (Number.isInteger(number) && number >= 0) return BigInt(number);
  throw new PointerError(
    "invalid-pointer",
    `${number} is not an unsigned integer`,
    place,
  );
}

/** Whole bytes keep their width. An odd digit count has none, so it is an integer. */
function evaluateHex(hex: string, place: Place): Value {
  if (!/^0x[0-9a-fA-F]+$/.test(hex)) {
    throw new PointerError("invalid-pointer", `\`${hex}\` is not hex`, place);
  }
  return hex.length % 2 === 0 ? Data.fromHex(hex) : BigInt(hex);
}

function evaluateVariable(name: string, scope: Scope, place: Place): Value {
  const value = lookUp(scope.variables, name);
  if (value !== undefined) return value;
  throw new PointerError(
    "unknown-variable",
    `no variable \`${name}\` is in scope${spellingHint(name)}`,
    place,
  );
}
