import type { Type } from "ethdebug-handbook/format";
import type { Data } from "ethdebug-handbook/pointers";
import { decodeWord } from "../../src/reference/values/fixed-width.ts";

/** The value that some bytes hold, or `undefined` if the type has no such value. */
export function readValue(
  type: Type,
  bytes: Data,
): string | boolean | undefined {
  if (type.kind === "string") return readText(bytes, type.encoding);
  const { value, problem } = decodeWord(type, bytes);
  return problem ? undefined : value;
}

function readText(bytes: Data, encoding = "utf-8"): string | undefined {
  // By default, bad bytes become U+FFFD and a byte order mark is dropped.
  const strict = { fatal: true, ignoreBOM: true };
  try {
    const decoder = new TextDecoder(encoding, strict);
    // Unless it streams, Node 20 reads windows-1252 as ISO-8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
