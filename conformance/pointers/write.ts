// Shorthand for writing vectors. It only spells values out: no result here
// comes from an evaluator.
import type { ErrorCode } from "../../src/reference/pointers/index.ts";
import {
  sectionOf,
  type ExpectedRegion,
  type Outcome,
  type PointerVector,
} from "../vector.ts";

type Numeral = number | bigint | string;
type Case = Pick<
  PointerVector,
  "pointer" | "templates" | "observedState" | "expected"
> &
  Partial<Pick<PointerVector, "state">>;
type Entry = Omit<PointerVector, "rule">;

const entry =
  (basis: Entry["basis"]) =>
  (
    id: string,
    description: string,
    { expected, state = {}, ...given }: Case,
  ): Entry => ({ id, description, basis, ...given, state, expected });

export const required = entry("format");
export const ruling = entry("ruling");

export const section = sectionOf<PointerVector>;

export const hex = (number: Numeral): string =>
  `0x${BigInt(number).toString(16)}`;

export const word = (number: Numeral): string =>
  `0x${BigInt(number).toString(16).padStart(64, "0")}`;

export const ALL_ONES = hex(2n ** 256n - 1n);

/** `count` bytes that count up from `first`, so that each shows where it came from. */
export function ramp(first: number, count: number): string {
  const byte = (_: unknown, index: number): string =>
    (first + index).toString(16).padStart(2, "0");
  return `0x${Array.from({ length: count }, byte).join("")}`;
}

export function slice(
  location: string,
  offset: Numeral,
  bytes: string,
): ExpectedRegion {
  return {
    location,
    offset: hex(offset),
    length: hex(bytes.length / 2 - 1),
    bytes,
  };
}

export function segment(
  location: string,
  slot: Numeral,
  offset: Numeral,
  bytes: string,
): ExpectedRegion {
  const { length } = slice(location, offset, bytes);
  return { location, slot: hex(slot), offset: hex(offset), length, bytes };
}

export const named = (
  name: string,
  region: ExpectedRegion,
): ExpectedRegion => ({ name, ...region });

export const regions = (...found: ExpectedRegion[]): Outcome => ({
  outcome: "regions",
  regions: found,
});

export const fails = (error: ErrorCode): Outcome => ({
  outcome: "failing",
  error,
});

export const failing = (pointer: unknown, error: ErrorCode): Case => ({
  pointer,
  state: MEMORY,
  expected: fails(error),
});

export const storage = (slot: unknown): object => ({
  location: "storage",
  slot,
});

/** Shows an expression's value by using it as a slot number. */
export const gives = (expression: unknown, value: Numeral): Case => ({
  pointer: storage(expression),
  state: { storage: { [hex(value)]: word(0xff) } },
  expected: regions(segment("storage", value, 0, word(0xff))),
});

/** Shows leading zeros too, and so the width, by putting a byte in front. */
export const givesBytes = (expression: unknown, bytes: string): Case =>
  gives({ "~concat": ["0x01", expression] }, `0x01${bytes.slice(2)}`);

/** The byte at offset `n` of this memory is `0xa0 + n`. */
export const MEMORY = { memory: ramp(0xa0, 48) };

/** A pointer to one byte of memory. */
export const byte = (offset: unknown, name?: string): object => ({
  ...(name && { name }),
  location: "memory",
  offset,
  length: 1,
});

/** A case that gives single bytes of `MEMORY`: each an offset, or a name and an offset. */
export function finds(
  pointer: unknown,
  ...found: (number | [string, number])[]
): Case {
  const at = (offset: number): ExpectedRegion =>
    slice("memory", offset, ramp(0xa0 + offset, 1));
  const expected = found.map((each) =>
    typeof each === "number" ? at(each) : named(each[0], at(each[1])),
  );
  return { pointer, state: MEMORY, expected: regions(...expected) };
}

export const group = (...members: unknown[]): object => ({ group: members });

export const list = (count: unknown, each: string, is: unknown): object => ({
  list: { count, each, is },
});

export const define = (variables: object, body: unknown): object => ({
  define: variables,
  in: body,
});

export const template = (body: unknown, ...expect: string[]): object => ({
  expect,
  for: body,
});

export const declare = (templates: object, body: unknown): object => ({
  templates,
  in: body,
});

export const use = (name: string, yields?: object): object => ({
  template: name,
  ...(yields && { yields }),
});

/** The byte of memory that follows the region of this name. */
export const after = (name: string): object =>
  byte({ "~sum": [{ ".offset": name }, 1] });

/** Two conditionals that lead to `pointer`, by the branch that they take. */
export const branches = (pointer: unknown): Record<string, object> => ({
  then: { if: 1, then: pointer },
  else: { if: 0, then: byte(0), else: pointer },
});
