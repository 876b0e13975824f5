import { readJsonFile } from "../editor/read-json-file.ts";
import { openBuild, type OpenedBuild } from "./open-build.ts";

/** Reads the JSON files of a build, gzipped or not. Throws an error that is meant for the reader. */
export async function readBuild(chosen: File[]): Promise<OpenedBuild> {
  // Hardhat 3's output can be very large, and the sources are all in its input.
  const inputs = chosen.filter(({ name }) => !/\.output\.json/i.test(name));
  const documents = [];
  for (const file of inputs.length > 0 ? inputs : chosen) {
    try {
      documents.push({ name: file.name, value: await readJsonFile(file) });
    } catch (cause) {
      throw new Error(`${file.name}: ${(cause as Error).message}`, { cause });
    }
  }
  return openBuild(documents);
}
