// Which words are values of a type. Solidity's decoder reverts on any other.

export interface Range {
  least: bigint;
  most: bigint;
}

/** Undefined for a type that is not a whole number in its word. */
export function rangeOf(type: string): Range | undefined {
  if (type === "bool") return { least: 0n, most: 1n };
  if (type === "address") return rangeOf("uint160");
  const [, kind, bits] = /^(u?int)(\d+)$/.exec(type) ?? [];
  if (!kind) return undefined;
  const limit = 1n << BigInt(Number(bits) - (kind === "int" ? 1 : 0));
  return { least: kind === "int" ? -limit : 0n, most: limit - 1n };
}

export function isWithin({ least, most }: Range, number: bigint): boolean {
  return least <= number && number <= most;
}

/** How many bytes a type has at the left of its word, if it is laid out so. */
export function widthOf(type: string): number | undefined {
  if (type === "function") return 24;
  return Number(/^bytes(\d+)$/.exec(type)?.[1]) || undefined;
}

/** A word's 64 hex digits, as the number that a type takes them for. */
export function numberIn(word: string, type: string): bigint {
  const number = BigInt(`0x${word}`);
  return type.startsWith("int") ? BigInt.asIntN(256, number) : number;
}

export function fits(word: string, type: string): boolean {
  const range = rangeOf(type);
  if (range) return isWithin(range, numberIn(word, type));
  return /^0*$/.test(word.slice(2 * (widthOf(type) ?? 32)));
}
