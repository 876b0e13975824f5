import type { Data } from "../pointers/index.ts";
import type { Content } from "./node.ts";

/** Which ends of a run of bytes were truncated by paging, perhaps inside a character. */
export interface Cuts {
  /** Whether bytes come before it. */
  before: boolean;
  /** The next few bytes, if any come after it. */
  after?: Uint8Array;
}

/** Bytes that are not text are never patched up with replacement characters. */
export function decodeText(
  data: Data,
  encoding = "utf-8",
  cuts: Cuts = { before: false },
): Content {
  const bytes = data.toHex();
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    return { bytes, problem: `\`${encoding}\` is not a known encoding` };
  }
  try {
    const utf8 = decoder.encoding === "utf-8";
    if (utf8)
      return { bytes, value: decoder.decode(wholeCharacters(data, cuts)) };
    // Unless it streams, Node 20 reads windows-1252 as ISO-8859-1.
    const text = decoder.decode(data, { stream: true });
    return { bytes, value: cuts.after ? text : text + decoder.decode() };
  } catch {
    return { bytes, problem: `these bytes are not valid ${decoder.encoding}` };
  }
}

/** A UTF-8 character belongs to the page that has its first byte. */
function wholeCharacters(data: Data, { before, after }: Cuts): Uint8Array {
  const own = data.subarray(before ? continuing(data) : 0) as Data;
  return after ? own.concat(after.subarray(0, continuing(after)) as Data) : own;
}

/** How many bytes at the start carry on a character: at most three. */
function continuing(bytes: Uint8Array): number {
  let count = 0;
  while (count < 3 && bytes[count] >> 6 === 0b10) count++;
  return count;
}
