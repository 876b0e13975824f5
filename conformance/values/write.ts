// Shorthand for writing vectors. It only spells values out: no result here
// comes from a decoder.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Pointer, Type } from "../../src/reference/format/index.ts";
import type { ValueJson } from "../../src/reference/values/index.ts";
import { hex } from "../pointers/write.ts";
import {
  sectionOf,
  type Section,
  type ValueVector,
  type Vector,
} from "../vector.ts";

export { hex, word } from "../pointers/write.ts";

export type Case = Omit<ValueVector, keyof Vector>;
type Entry = Omit<ValueVector, "rule">;

/** What a vector gives the decoder. */
export function inputsOf({
  type,
  types,
  pointer,
  templates,
  state,
  hashed,
}: Case): Omit<Case, "expected"> {
  return {
    type,
    ...(types && { types }),
    pointer,
    ...(templates && { templates }),
    state,
    ...(hashed && { hashed }),
  };
}

const entry =
  (basis: Entry["basis"]) =>
  (id: string, description: string, { expected, ...given }: Case): Entry => ({
    id,
    description,
    basis,
    ...given,
    expected,
  });

export const required = entry("format");
export const ruling = entry("ruling");

/** `rule` is a page of the guide to values, with an anchor. */
export function section(
  id: string,
  title: string,
  rule: string,
  entries: Entry[],
): Section<ValueVector> {
  return sectionOf(
    id,
    title,
    `/docs/implementation-guides/values/${rule}`,
    entries,
  );
}

export const uint = (bits = 256): Type => ({ kind: "uint", bits });
export const int = (bits = 256): Type => ({ kind: "int", bits });
export const bytesN = (size: number): Type => ({ kind: "bytes", size });
export const BOOL: Type = { kind: "bool" };
export const ADDRESS: Type = { kind: "address" };
export const BYTES: Type = { kind: "bytes" };
export const STRING: Type = { kind: "string" };
export const SIDE: Type = { kind: "enum", values: ["Buy", "Sell", "Hold"] };

export const alias = (type: Type.Specifier): Type => ({
  kind: "alias",
  contains: { type },
});

export const array = (
  type: Type.Specifier,
  count?: number | `0x${string}`,
): Type => ({
  kind: "array",
  contains: { type },
  ...(count !== undefined && { count }),
});

export const struct = (members: Record<string, Type.Specifier>): Type => ({
  kind: "struct",
  contains: Object.entries(members).map(([name, type]) => ({ name, type })),
});

export const mapping = (key: Type.Specifier, value: Type.Specifier): Type => ({
  kind: "mapping",
  contains: { key: { type: key }, value: { type: value } },
});

/** Addresses, with their checksums. */
export const ALICE = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
export const BOB = "0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359";

export const join = (...parts: string[]): string =>
  `0x${parts.map((part) => part.slice(2).toLowerCase()).join("")}`;

export const repeat = (byte: string, count: number): string =>
  `0x${byte.repeat(count)}`;

export const utf8 = (text: string): string =>
  `0x${bytesToHex(utf8ToBytes(text))}`;

/** A word that has these bytes at its high end. */
export const high = (bytes: string): string => bytes.padEnd(66, "0");

/** A word that has these bytes at its low end, and `0xff` in all the others. */
export const negative = (bytes: string): string =>
  `0x${bytes.slice(2).padStart(64, "f")}`;

/** The slot at the hash of some bytes, or one of those after it. */
export const hashOf = (bytes: string, plus = 0): string =>
  hex(
    BigInt(`0x${bytesToHex(keccak_256(hexToBytes(bytes.slice(2))))}`) +
      BigInt(plus),
  );

/** A case whose one region is exactly these bytes, in memory. */
export function exactly(
  type: Type.Specifier,
  bytes: string,
  expected: ValueJson,
): Case {
  const length = bytes.length / 2 - 1;
  const pointer: Pointer = { location: "memory", offset: 0, length };
  return { type, pointer, state: { memory: bytes }, expected };
}

/** A case whose one region is a whole word, on the stack. */
export function onStack(
  type: Type.Specifier,
  word: string,
  expected: ValueJson,
): Case {
  const pointer: Pointer = { location: "stack", slot: 0 };
  return { type, pointer, state: { stack: [word] }, expected };
}
