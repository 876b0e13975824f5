import { InvalidArgumentError, type Command } from "commander";
import { WHOLE } from "../reference/values/options.ts";
import { eachFile } from "./each-file.ts";
import type { RunResult } from "./run-worker.ts";
import { Runner } from "./runner.ts";
import { print, raiseExitCode, warn } from "./terminal.ts";
import {
  readingLines,
  readTestFile,
  remarkLines,
  verdictLines,
} from "./test-runs.ts";
import { timeoutOption } from "./time-limit.ts";

interface StateFlags {
  json?: boolean;
  timeout: number;
  maxValues: number;
}

const HELP = `
The last contract of each file is deployed, and the calls after "// ----" run in
order. A mapping shows the keys whose slots the run read or wrote, and a proxy
shows the variables of the code that it delegated to. Then come the constants,
and the written slots that no variable explains.

With --json, each file gives one line: {file, variables}, or {file, error}.
The fields "functions", "constants" and "unexplained" are added if there are any.
A value that is too large is {omitted: length}, and "truncated" has its start.
Exit code: 0 if all went as expected, 1 if a file could not be run in time or an
expectation failed, 2 for a wrong call or an unreadable file.`;

export function addState(program: Command): void {
  program
    .command("state")
    .description(
      "run a test file's calls and print the contract's storage variables",
    )
    .argument("<file...>", 'test files; "-" is standard input')
    .option("--json", "print one line of JSON for each file")
    .option(
      "--max-values <count>",
      "decode at most this many values of each file",
      parseCount,
      WHOLE.together.nodes,
    )
    .addOption(timeoutOption())
    .addHelpText("after", HELP)
    .action(state);
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0, as in 500000.");
}

async function state(
  files: string[],
  { json, timeout, maxValues }: StateFlags,
  command: Command,
): Promise<void> {
  const runner = new Runner(timeout);
  const reportError = (file: string, error: string): void => {
    if (json) print(JSON.stringify({ file, error }));
  };
  await eachFile(
    command,
    files,
    async (file, progress) => {
      const { text } = await readTestFile(file);
      const state = json ? "json" : "text";
      const run = await runner.run({ file, text, state, maxValues }, progress);
      const lines = faultLines(file, run);
      lines.forEach(warn);
      if (run.status !== "passed" || !run.storage) raiseExitCode(1);
      if (run.storage) run.storage.forEach(print);
      else reportError(file, lines.join("\n"));
    },
    reportError,
  );
}

/** What went wrong on the way, or why there is no state to show. */
function faultLines(file: string, run: RunResult): string[] {
  if (!run.storage)
    return run.remarks.flatMap((remark) => remarkLines(file, remark));
  return [
    // The variables are the same under both readings, so only a failure needs it told.
    ...(run.status === "passed" ? [] : readingLines(file, run)),
    ...run.verdicts.flatMap((verdict) => verdictLines(file, verdict)),
  ];
}
