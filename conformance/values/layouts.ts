// Pointers for Solidity's layouts, with the names that solc gives their regions.
// `prefix` is what the enclosing types put before each name, such as `item-`.
import type { Pointer } from "../../src/reference/format/index.ts";
import { hashOf, high, join, utf8, word } from "./write.ts";

type Expression = Pointer.Expression;
type Slices = "memory" | "calldata";

export const group = (...members: Pointer[]): Pointer => ({ group: members });

export const list = (
  count: Expression,
  each: string,
  is: Pointer,
): Pointer => ({
  list: { count, each, is },
});

export const sum = (...terms: Expression[]): Expression => ({ "~sum": terms });
export const times = (a: Expression, b: Expression): Expression => ({
  "~product": [a, b],
});
export const read = (name: string): Expression => ({ "~read": name });

/** The first slot of a dynamic array's items, or of a long string's contents. */
export const dataOf = (slot: Expression): Expression => ({
  "~keccak256": [{ "~wordsized": slot }],
});

/** A region of storage: the whole slot, or `length` bytes from `offset`. */
export const stored = (
  name: string,
  slot: Expression,
  offset?: Expression,
  length?: number,
): Pointer => ({
  name,
  location: "storage",
  slot,
  ...(length !== undefined && { offset, length }),
});

export const sliced = (
  location: Slices,
  name: string,
  offset: Expression,
  length: Expression = 32,
): Pointer => ({
  name,
  location,
  offset,
  length,
});

/** Item `index` of those of `size` bytes that are packed from the low end of `slot`. */
export function packedItem(
  name: string,
  slot: Expression,
  index: string,
  size: number,
): Pointer {
  const perSlot = Math.floor(32 / size);
  const below = times({ "~remainder": [index, perSlot] }, size);
  return stored(
    name,
    sum(slot, { "~quotient": [index, perSlot] }),
    { "~difference": [32 - size, below] },
    size,
  );
}

/** A dynamic array in storage. `item` may use the variable `each`. */
export const storedArray = (
  prefix: string,
  slot: Expression,
  each: string,
  item: Pointer,
): Pointer =>
  group(
    stored(`${prefix}length`, slot),
    list(read(`${prefix}length`), each, item),
  );

/** A string or `bytes` in storage. The lowest bit of its slot is set if it is long. */
export function storedString(prefix: string, slot: Expression): Pointer {
  const [flag, long] = [`${prefix}length-flag`, `${prefix}long-length`];
  const data = (slot: Expression, twice: string): Pointer => ({
    name: `${prefix}data`,
    location: "storage",
    slot,
    length: { "~quotient": [read(twice), 2] },
  });
  return group(stored(flag, slot, 31, 1), {
    if: { "~remainder": [read(flag), 2] },
    then: group(stored(long, slot), data(dataOf(slot), long)),
    else: data(slot, flag),
  });
}

/** A string or `bytes` in memory or calldata: a word with its length, then its contents. */
export const slicedString = (
  location: Slices,
  prefix: string,
  offset: Expression,
): Pointer =>
  group(
    sliced(location, `${prefix}length`, offset),
    sliced(location, `${prefix}data`, sum(offset, 32), read(`${prefix}length`)),
  );

/** The slot of a string of up to 31 bytes. */
export function shortString(text: string): string {
  const bytes = utf8(text);
  return high(bytes).slice(0, -2) + word(bytes.length - 2).slice(-2);
}

/** The slots of a string of 32 bytes or more. */
export function longString(slot: number, text: string): Record<string, string> {
  const digits = utf8(text).slice(2);
  const contents = digits
    .match(/.{1,64}/g)!
    .map((part, index) => [hashOf(word(slot), index), high(`0x${part}`)]);
  return {
    [`0x${slot}`]: word(digits.length + 1),
    ...Object.fromEntries(contents),
  };
}

/** A string of up to 32 bytes, as two words of memory or calldata. */
export const twoWords = (text: string): string =>
  join(word(utf8(text).length / 2 - 1), high(utf8(text)));
