// Which of a build's sources a reader most likely came to run.
import {
  importsOf,
  parseRemapping,
  remap,
  requestedName,
  tokensOf,
} from "../../reference/solidity/import-paths.ts";
import { isTestFile } from "./edits.ts";
import type { SourceFile } from "./work.ts";

const DEPENDENCY = /^(npm\/|lib\/|dependencies\/|@|hardhat\/)|node_modules\//;
const SUPPORT = /\.[ts]\.sol$|(^|\/)(tests?|scripts?|mocks?)\//;

/** For each file, itself and all that it imports, directly or not. */
export function reachOf(
  files: SourceFile[],
  remappings: string[],
): Map<SourceFile, Set<SourceFile>> {
  const parsed = remappings.flatMap((line) => parseRemapping(line) ?? []);
  const byName = new Map(files.map((file) => [file.name, file]));
  const importedBy = ({ name, text }: SourceFile): SourceFile[] =>
    importsOf(text).flatMap(({ path }) => {
      const requested = requestedName(path, name);
      return byName.get(remap(requested, name, parsed) ?? requested) ?? [];
    });
  const direct = new Map(files.map((file) => [file, importedBy(file)]));
  const reach = (file: SourceFile): Set<SourceFile> => {
    const found = new Set([file]);
    for (const each of found)
      for (const next of direct.get(each)!) found.add(next);
    return found;
  };
  return new Map(files.map((file) => [file, reach(file)]));
}

export function mainFile(reach: Map<SourceFile, Set<SourceFile>>): SourceFile {
  // Each of these only breaks a tie of those before it.
  const merits = (file: SourceFile): number[] => {
    const contract = lastContractIn(file.text);
    return [
      contract !== undefined,
      !DEPENDENCY.test(file.name),
      isTestFile(file),
      !SUPPORT.test(file.name),
      !/\bconstructor \( [^)]/.test(contract ?? ""),
      reach.get(file)!.size,
      file.text.length,
    ].map(Number);
  };
  const ranked = [...reach.keys()].map((file) => ({ file, by: merits(file) }));
  ranked.sort(
    (a, b) => b.by.map((merit, at) => merit - a.by[at]).find(Boolean) ?? 0,
  );
  return ranked[0].file;
}

/** The words of the last contract that is not abstract. */
function lastContractIn(text: string): string | undefined {
  const words = tokensOf(text).map(([token]) => token);
  const start = words.findLastIndex(
    (word, index) => word === "contract" && words[index - 1] !== "abstract",
  );
  return start < 0 ? undefined : words.slice(start).join(" ");
}
