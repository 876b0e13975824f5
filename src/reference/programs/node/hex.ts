import { Data } from "../../pointers/index.ts";
import { NodeAnswerError, quoted } from "./answers.ts";

/** Some nodes write `0x`, and some do not. `place` is for the error. */
function digitsOf(hex: unknown, place: string): string {
  if (typeof hex !== "string" || !/^(0x)?[\da-f]*$/i.test(hex))
    throw malformed(hex, place, "hex");
  return hex.replace(/^0x/i, "");
}

/** Some nodes pad a word to 64 digits, and some do not. */
export function wordFrom(hex: unknown, place: string): bigint {
  const digits = digitsOf(hex, place);
  if (digits.length > 64) throw malformed(hex, place, "a word");
  return BigInt(`0x0${digits}`);
}

export function bytesFrom(hex: unknown, place: string): Data {
  const digits = digitsOf(hex, place);
  if (digits.length % 2 === 1) throw malformed(hex, place, "whole bytes");
  return Data.fromHex(`0x${digits}`);
}

/** An instruction takes an address from the low 20 bytes of a word. */
export function addressFrom(word: bigint): string {
  return `0x${BigInt.asUintN(160, word).toString(16).padStart(40, "0")}`;
}

export function malformed(
  value: unknown,
  place: string,
  wanted: string,
): NodeAnswerError {
  return new NodeAnswerError(
    `Expected ${wanted} in ${place}, but it is ${quoted(value)}. Ask the node again, and save its answer unchanged.`,
  );
}
