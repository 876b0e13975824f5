import { remappingLines } from "../../../reference/solidity/import-paths.ts";
import type { CompileOptions } from "../../../reference/solidity/index.ts";
import {
  parseTestFile,
  TestFileError,
  type TestFile,
} from "../../../reference/solidity/test-files/index.ts";
import { isRemappings, mainText, type Project } from "../work.ts";

/** What to compile and run. */
export interface Plan extends Pick<
  TestFile,
  "expectations" | "libraries" | "skips"
> {
  /** By the path that solc knows, with the file and the line at which each starts. */
  sources: Map<string, { text: string; file: string; line: number }>;
  /** The paths of the main file's sources, in order. */
  paths: string[];
  options: CompileOptions;
  ownOptimizer: boolean;
}

/** Throws a `TestFileError`, whose place is in the main file. */
export function planOf(project: Project): Plan {
  const { files, main, settings } = project;
  const test = parseTestFile(mainText(project), settings.evmVersion);
  const sources: Plan["sources"] = new Map();
  const others = files.filter(({ name }) => name !== main);
  const remappings = others.find(isRemappings);
  for (const { name, text } of others)
    if (name !== remappings?.name)
      sources.set(name, { text, file: name, line: 1 });

  // On the command line, a source with no header has the path "". An
  // expectation can tell, so a lone file that has such expectations keeps it.
  const nameless =
    files.length === 1 &&
    (main in test.sources ||
      test.expectations.some(({ kind }) => kind === "output"));
  const paths = Object.entries(test.sourceLines)
    .filter(([path]) => path in test.sources)
    .sort(([, a], [, b]) => a - b)
    .map(([written, line]) => {
      const path = written || (nameless ? "" : main);
      if (sources.has(path))
        throw new TestFileError(`there is already a file ${path}`, line - 1, 1);
      sources.set(path, { text: test.sources[written], file: main, line });
      return path;
    });
  const options = {
    optimizer: { enabled: settings.optimize, runs: settings.runs },
    remappings: remappings && remappingLines(remappings.text).filter(Boolean),
    ...test.options,
  };
  const ownOptimizer = test.options.optimizer !== undefined;
  return { ...test, sources, paths, options, ownOptimizer };
}

/** Whether its lines are checked, or all skipped. */
export function isRun({ skips }: Plan): boolean {
  return skips.every(({ harmless }) => harmless);
}
