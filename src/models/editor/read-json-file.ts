import { CHECK_LIMITS } from "../../reference/format/check/limits.ts";
import { decodeText } from "../../reference/format/parse/bytes.ts";
import {
  lineAndColumn,
  TextError,
} from "../../reference/format/parse/index.ts";
import { requireJson, tidyText } from "../../reference/format/parse/json.ts";

/**
 * Reads a JSON file that the reader chose, in UTF-8 or UTF-16, gzipped or not.
 * Throws an error that is meant for the reader.
 */
export async function readJsonFile(
  file: File,
  maxBytes = CHECK_LIMITS.bytes,
): Promise<unknown> {
  const { text } = decodeText(await bytesOf(file, maxBytes));
  return parse(tidyText(text));
}

async function bytesOf(file: File, maxBytes: number): Promise<Uint8Array> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const gzipped = first === 0x1f && second === 0x8b;
  const stream = gzipped
    ? file.stream().pipeThrough(new DecompressionStream("gzip"))
    : file.stream();
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= maxBytes;) {
    const { value } = await reader.read().catch((cause) => {
      throw new Error("it is damaged, or cannot be read", { cause });
    });
    if (!value) return new Uint8Array(await new Blob(parts).arrayBuffer());
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new Error(`it is larger than the limit of ${maxBytes / 1e6} MB`);
}

function parse(text: string): unknown {
  if (text.trim() === "") throw new Error("the file is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw syntaxErrorIn(text) ?? error;
  }
}

/** Our own parser is slower than the browser's, but says where the fault is. */
function syntaxErrorIn(text: string): Error | undefined {
  try {
    requireJson(text);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    const { line, column } = lineAndColumn(text, error.offset);
    return new Error(`line ${line}, column ${column}: ${error.message}`);
  }
}
