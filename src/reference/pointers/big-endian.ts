// Conversions between numbers and bytes. Each region needs several, and going
// through hex text, the obvious way, took most of the evaluator's time.

/** Shared by every call: a `DataView` on a small array would cost more than the work. */
const scratch = new DataView(new ArrayBuffer(32));
const scratchBytes = new Uint8Array(scratch.buffer);

/** Making a bigint allocates, so the commonest are made once. */
const BYTES = Array.from({ length: 256 }, (_, byte) => BigInt(byte));

export function readBigEndian(bytes: Uint8Array): bigint {
  if (bytes.length === 1) return BYTES[bytes[0]];
  // Six bytes fit a JavaScript number exactly.
  if (bytes.length <= 6) {
    let number = 0;
    for (let at = 0; at < bytes.length; at++) number = number * 256 + bytes[at];
    return BigInt(number);
  }
  if (bytes.length > 32) return BigInt(`0x${hexDigits(bytes)}`);
  scratchBytes.fill(0, 0, 32 - bytes.length);
  scratchBytes.set(bytes, 32 - bytes.length);
  return (
    (scratch.getBigUint64(0) << 192n) |
    (scratch.getBigUint64(8) << 128n) |
    (scratch.getBigUint64(16) << 64n) |
    scratch.getBigUint64(24)
  );
}

/** Fills zeroed bytes with the low end of a number, eight at a time. */
export function writeBigEndian(bytes: Uint8Array, value: bigint): void {
  if (bytes.length === 32) {
    scratch.setBigUint64(0, value >> 192n);
    scratch.setBigUint64(8, value >> 128n);
    scratch.setBigUint64(16, value >> 64n);
    scratch.setBigUint64(24, value);
    return bytes.set(scratchBytes);
  }
  for (let end = bytes.length; end > 0 && value > 0n; end -= 8, value >>= 64n) {
    scratch.setBigUint64(0, value);
    for (let at = Math.max(end - 8, 0); at < end; at++)
      bytes[at] = scratchBytes[at - end + 8];
  }
}

export function byteLength(value: bigint): number {
  if (value < 256n) return value === 0n ? 0 : 1;
  if (value >= TOP_BYTE && value < WORD_END) return 32;
  return Math.ceil(value.toString(16).length / 2);
}

const TOP_BYTE = 1n << 248n;
const WORD_END = 1n << 256n;

const PAIRS = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, "0"),
);

/**
 * Not a library's: on newer engines those call the built-in `toHex` method,
 * which `Data` overrides with one that adds `0x`.
 */
export function hexDigits(bytes: Uint8Array): string {
  let digits = "";
  for (const byte of bytes) digits += PAIRS[byte];
  return digits;
}
