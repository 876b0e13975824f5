import {
  decodeText,
  EncodingError,
} from "../../reference/format/parse/bytes.ts";
import { figure } from "../../reference/format/wording.ts";
import {
  MAX_CHARACTERS,
  MAX_FILES,
  nameFault,
  sourceFile,
  type SourceFile,
} from "./work.ts";

/** Whether it is meant as a build-info or Standard JSON input. */
export function isBuildFile({ name }: File): boolean {
  return /\.(json|gz)$/i.test(name);
}

/** Reads files in any encoding that the command line reads. Throws an error that is meant for the reader. */
export async function readFiles(chosen: File[]): Promise<SourceFile[]> {
  if (chosen.length > MAX_FILES)
    throw new Error(`There can be at most ${MAX_FILES} files.`);
  // UTF-16 takes two bytes for a character.
  if (chosen.reduce((sum, { size }) => sum + size, 0) > 2 * MAX_CHARACTERS)
    throw new Error(
      `That is too much: the files together may have ${figure(MAX_CHARACTERS)} characters.`,
    );
  return Promise.all(chosen.map(readFile));
}

async function readFile(file: File): Promise<SourceFile> {
  const fault = nameFault(file.name, []);
  if (fault) throw new Error(fault);
  try {
    const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
    return sourceFile(file.name, text);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new Error(`${file.name}: ${error.message}`, { cause: error });
  }
}
