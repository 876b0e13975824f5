import { Hex as Hexes } from "ox";
import type { HexString, Parameter } from "./parameters.ts";
import { typedWords } from "./word-types.ts";

/** Numbers that were written in decimal, by the offset of their bytes. A word alone cannot tell -1 from 2^256 - 1. */
export type Decimals = ReadonlyMap<number, bigint>;

/**
 * Spells bytes as the raw words of a call line. The parameters only choose
 * each word's spelling: it always reads back as the same bytes. A word that
 * is as it was written keeps the sign that it was written with.
 */
export function spellWords(
  data: HexString,
  parameters: readonly Parameter[] = [],
  written?: Decimals,
): string[] {
  return typedWords(data, parameters).map(({ word, parameter }, index) => {
    const number = written?.get(32 * index);
    return number !== undefined && isAmbiguous(word, number)
      ? String(number)
      : spellWord(word, parameter?.type);
  });
}

/** Whether the word is that number's, and also one of the other sign's. */
function isAmbiguous(word: string, number: bigint): boolean {
  const bits = BigInt.asUintN(256, number);
  return bits >= 1n << 255n && bits.toString(16) === word;
}

function spellWord(word: string, type = "unknown"): string {
  if (word.length < 64) return `hex"${word}"`;
  const number = BigInt(`0x${word}`);
  const signed = BigInt.asIntN(256, number);
  const unpadded = word.replace(/(00)+$/, "");
  if (type === "bool" && number < 2n) return String(number === 1n);
  if (type === "address" && number < 1n << 160n) return `0x${word.slice(24)}`;
  if (type.startsWith("uint")) return String(number);
  if (type.startsWith("int")) return String(signed);
  if (type === "offset") return `0x${number.toString(16)}`;
  if (/^([2-6].|7[^f])+$/.test(unpadded))
    return JSON.stringify(Hexes.toString(`0x${unpadded}`));
  if (number === 0n) return "0";
  // Without a type, nothing says that a word is negative.
  if (type === "unknown" && number < 1n << 63n) return String(number);
  return unpadded.length < 56 ? `left(0x${unpadded})` : `0x${word}`;
}
