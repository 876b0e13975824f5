import type { Part } from "./part.ts";

/** Says whether the part, if it is a number at all, is one that JSON holds exactly. */
export function checkExact(part: Part | undefined): boolean {
  if (
    !part ||
    !Number.isInteger(part.value) ||
    Number.isSafeInteger(part.value)
  )
    return true;
  part.report("unsafe-integer", tooLarge(part.value as number));
  return false;
}

export const isHex = (value: unknown): value is string =>
  typeof value === "string" && /^0x[0-9a-fA-F]+$/.test(value);

/** Checks an offset, a length or a count, and gives it if it is sound. */
export function checkQuantity(part: Part | undefined): number | undefined {
  if (!part || !checkExact(part)) return undefined;
  const { value } = part;
  if (isHex(value)) return Number(value);
  return Number.isInteger(value) && (value as number) >= 0
    ? (value as number)
    : undefined;
}

export const tooLarge = (integer: number): string =>
  `this integer${Number.isFinite(integer) ? `, about ${integer.toPrecision(3)},` : ""} is too large for a JSON number to hold exactly`;
