import type { Diagnostic } from "../../../reference/solidity/standard-json.ts";
import type { Project } from "../work.ts";
import type { Plan } from "./plan.ts";
import type { FileRange, RunProblem } from "./report.ts";

const HINTS: [RegExp, string][] = [
  [
    /too deep/i,
    "Stack too deep: the EVM reaches only the top 16 values of its stack. Turn the optimizer on, or use fewer local variables and parameters.",
  ],
  [
    /ran out of stack/,
    "A browser gives the compiler a small stack. The command line has more.",
  ],
  [
    /^Source ".*" not found/,
    "Nothing is fetched from elsewhere. Add a file with exactly that name.",
  ],
  [
    /^Source file requires different compiler version/,
    "This page has one compiler. Widen the pragma, or remove it.",
  ],
];

/** That a file names no licence and no version. These would bury the rest, and matter only when publishing. */
const UNHELPFUL = ["1878", "3420"];

export function problemsOf(
  diagnostics: readonly Diagnostic[],
  project: Project,
  plan: Plan,
): RunProblem[] {
  return diagnostics
    .filter(({ errorCode = "" }) => !UNHELPFUL.includes(errorCode))
    .map(({ severity, type = "Error", message, sourceLocation }) => ({
      severity: severity === "error" ? "error" : "warning",
      message: `${type}: ${message.trim()}`,
      hint: HINTS.find(([pattern]) => pattern.test(message))?.[1],
      place: sourceLocation && rangeOfBytes(sourceLocation, project, plan),
    }));
}

/** From a column to the end of its line. */
export function rangeAt(
  { files }: Project,
  file: string,
  line: number,
  column = 1,
): FileRange {
  const lines = files.find(({ name }) => name === file)!.text.split("\n");
  const start = lines
    .slice(0, line - 1)
    .reduce((sum, { length }) => sum + length + 1, 0);
  const to = start + (lines[line - 1]?.length ?? 0);
  return { file, line, column, from: Math.min(start + column - 1, to), to };
}

/** solc counts the bytes of one source, and the editor the characters of a whole file. */
function rangeOfBytes(
  { file, start, end }: NonNullable<Diagnostic["sourceLocation"]>,
  project: Project,
  plan: Plan,
): FileRange | undefined {
  const source = plan.sources.get(file);
  if (!source || start < 0) return undefined;
  const bytes = new TextEncoder().encode(source.text);
  const text = (from: number, to: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to));
  const before = text(0, start).split("\n");
  const line = source.line + before.length - 1;
  const place = rangeAt(project, source.file, line, before.at(-1)!.length + 1);
  return { ...place, to: place.from + text(start, end).length };
}
