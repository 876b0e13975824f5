import { byteLength } from "../big-endian.ts";
import { Data } from "../data.ts";
import { PointerError } from "../errors.ts";
import type { Budget } from "../limits.ts";
import type { Place } from "../place.ts";

/**
 * What an expression gives: an integer, which has no width, or bytes, which
 * have one. `1` and `0x0001` are equal as numbers and hash differently.
 */
export type Value = bigint | Data;

/** Bytes may stand wherever an integer is wanted. */
export function toInteger(value: Value, budget: Budget, place: Place): bigint {
  if (typeof value === "bigint") return value;
  if (value.length > budget.limits.integerBytes)
    throw budget.exceeded("integerBytes", place);
  return checkSize(value.asUint(), budget, place);
}

/** An integer may not stand for bytes: any width that we picked would be a guess. */
export function toBytes(value: Value, place: Place): Data {
  if (value instanceof Data) return value;
  throw new PointerError(
    "bytes-expected",
    `${value} is an integer, which has no width: wrap it in \`~wordsized\` or \`~sizedN\``,
    place,
  );
}

const ORDINARY = 1n << 512n;

/** Integers do not wrap, so a few squarings could fill all memory. */
export function checkSize(
  integer: bigint,
  budget: Budget,
  place: Place,
): bigint {
  if (integer < ORDINARY) return integer;
  const size = byteLength(integer);
  if (size > budget.limits.integerBytes)
    throw budget.exceeded("integerBytes", place);
  budget.spendBytes(size, place);
  return integer;
}
