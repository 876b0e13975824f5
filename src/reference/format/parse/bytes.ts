export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A file's text, with all that it takes to write the same bytes again. */
export interface DecodedText {
  /** Without the byte-order mark, and with its line ends as they were. */
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
}

/** Bytes that are not text in an encoding that we read. */
export class EncodingError extends Error {
  override name = "EncodingError";
}

const MARK = "\uFEFF";
const REMEDY = "save the file as UTF-8";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Throws an `EncodingError`. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detect(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text.includes("\0")) throw binary();
  const byteOrderMark = text.startsWith(MARK);
  return {
    text: byteOrderMark ? text.slice(1) : text,
    encoding,
    byteOrderMark,
  };
}

/** The reverse of `decodeText`. */
export function encodeText(decoded: DecodedText): Uint8Array {
  const text = (decoded.byteOrderMark ? MARK : "") + decoded.text;
  if (decoded.encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  const littleEndian = decoded.encoding === "utf-16le";
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

function detect(bytes: Uint8Array): Encoding {
  const startsWith = (...mark: number[]): boolean =>
    mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new EncodingError(`this is UTF-32, which is not read: ${REMEDY}`);
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  if (startsWith(0xfe, 0xff)) return "utf-16be";
  // Code and data are largely ASCII, which in UTF-16 has a zero in every other byte.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (even + odd === 0) return "utf-8";
  if (
    Math.max(even, odd) < Math.max(sample.length / 8, 4 * Math.min(even, odd))
  )
    throw binary();
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(
      bytes,
    );
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    if (encoding === "utf-8" && bytes.includes(0)) throw binary();
    const line = firstBadLine(bytes, encoding);
    throw new EncodingError(
      `line ${line} is not valid ${encoding.toUpperCase()}: the file is truncated or in another encoding; ${REMEDY}`,
    );
  }
}

/** Bad bytes decode to a stand-in, so they are the first that do not encode back. */
function firstBadLine(bytes: Uint8Array, encoding: Encoding): number {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const text = decoder.decode(bytes);
  const again = encodeText({ text, encoding, byteOrderMark: false });
  const offset = again.findIndex((byte, index) => byte !== bytes[index]);
  return decoder.decode(bytes.subarray(0, offset)).split("\n").length;
}

function binary(): EncodingError {
  return new EncodingError("this is binary data, not text");
}
