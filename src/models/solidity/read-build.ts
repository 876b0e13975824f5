import { CHECK_LIMITS } from "../../reference/format/check/limits.ts";
import { decodeText } from "../../reference/format/parse/bytes.ts";
import {
  lineAndColumn,
  TextError,
} from "../../reference/format/parse/index.ts";
import { outlineJson, tidyText } from "../../reference/format/parse/json.ts";
import { openBuild, type OpenedBuild } from "./open-build.ts";

/** Reads the JSON files of a build, gzipped or not. Throws an error that is meant for the reader. */
export async function readBuild(chosen: File[]): Promise<OpenedBuild> {
  // Hardhat 3's output can be very large, and the sources are all in its input.
  const inputs = chosen.filter(({ name }) => !/\.output\.json/i.test(name));
  const documents = [];
  for (const file of inputs.length > 0 ? inputs : chosen) {
    try {
      const { text } = decodeText(await bytesOf(file));
      documents.push({ name: file.name, value: parse(tidyText(text)) });
    } catch (cause) {
      throw new Error(`${file.name}: ${(cause as Error).message}`, { cause });
    }
  }
  return openBuild(documents);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const gzipped = first === 0x1f && second === 0x8b;
  const stream = gzipped
    ? file.stream().pipeThrough(new DecompressionStream("gzip"))
    : file.stream();
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= CHECK_LIMITS.bytes;) {
    const { value } = await reader.read().catch((cause) => {
      throw new Error("it is damaged, or cannot be read", { cause });
    });
    if (!value) return new Uint8Array(await new Blob(parts).arrayBuffer());
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new Error(
    `it is larger than the limit of ${CHECK_LIMITS.bytes / 1e6} MB`,
  );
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
    outlineJson(text);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    const { line, column } = lineAndColumn(text, error.offset);
    return new Error(`line ${line}, column ${column}: ${error.message}`);
  }
}
