import { hexToBytes } from "@noble/hashes/utils.js";

/** The number of bytes in an EVM word. */
export const WORD_SIZE = 32n;

/**
 * What an expression gives: an integer, which has no width, or bytes, which
 * have one. `1` and `0x0001` are equal as numbers and hash differently.
 */
export type Value = bigint | Data;

/** Bytes, read as a big-endian number wherever a number is wanted. */
export class Data extends Uint8Array {
  /** No bytes at all, which reads as the number 0. */
  static zero(): Data {
    return new Data(0);
  }

  /** A number in as few bytes as hold it. */
  static fromUint(value: bigint): Data {
    if (value < 0n)
      throw new RangeError(`${value} is negative, and Data has no sign`);
    return value === 0n ? Data.zero() : Data.fromHex(`0x${value.toString(16)}`);
  }

  static fromNumber(value: number): Data {
    return Data.fromUint(BigInt(value));
  }

  /** Keeps leading zeros. An odd digit count gains one more, on the left. */
  static fromHex(hex: string): Data {
    if (!/^0x[0-9a-fA-F]*$/.test(hex)) {
      const shown = JSON.stringify(hex);
      throw new SyntaxError(`${shown} is not 0x followed by hex digits`);
    }
    const digits = hex.length % 2 === 0 ? hex.slice(2) : `0${hex.slice(2)}`;
    return new Data(hexToBytes(digits));
  }

  /** A copy, so that a machine may go on changing its own buffer. */
  static fromBytes(bytes: Uint8Array): Data {
    return new Data(bytes);
  }

  asUint(): bigint {
    return this.length === 0 ? 0n : BigInt(this.toHex());
  }

  toHex(): string {
    let hex = "0x";
    for (const byte of this) hex += HEX[byte];
    return hex;
  }

  /** Adds zeros on the left, and never truncates. */
  padUntilAtLeast(length: number): Data {
    return this.length >= length ? this : this.resizeTo(length);
  }

  /** Pads or truncates on the left, as a conversion to `uintN` does. */
  resizeTo(length: number): Data {
    const resized = new Data(length);
    if (length >= this.length) resized.set(this, length - this.length);
    else resized.set(this.subarray(this.length - length));
    return resized;
  }

  concat(...others: Data[]): Data {
    return join([this, ...others]);
  }
}

/** The two digits of each byte. */
const HEX = Array.from({ length: 256 }, (_, n) =>
  n.toString(16).padStart(2, "0"),
);

/** Takes a list, since a call can be given only so many arguments. */
export function join(parts: readonly Uint8Array[]): Data {
  const joined = new Data(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A number in exactly `length` bytes, truncated on the left if it needs more. */
export function sized(value: bigint, length: number): Data {
  return Data.fromUint(value).resizeTo(length);
}
