import type { Data, Value } from "../../reference/pointers/data.ts";

/** Hex with its middle left out if it has more than `most` bytes. */
export function showBytes(data: Data, most = 32): string {
  if (data.length <= most) return data.toHex();
  const part = (from: number, to?: number): string =>
    (data.subarray(from, to) as Data).toHex().slice(2);
  return `0x${part(0, most / 2)}…${part(-most / 2)}`;
}

/** Small numbers read best in decimal, hashes and addresses in hex. */
export function showInteger(integer: bigint, most = 32): string {
  if (integer < 1n << 40n) return String(integer);
  const digits = integer.toString(16);
  return digits.length <= most * 2
    ? `0x${digits}`
    : `0x${digits.slice(0, most)}…${digits.slice(-most)}`;
}

export function showValue(
  value: Value,
  most = 32,
): { text: string; sort: string } {
  if (typeof value === "bigint")
    return { text: showInteger(value, most), sort: "integer" };
  return { text: showBytes(value, most), sort: `bytes, ${value.length} wide` };
}
