import type { Command } from "commander";
import type { TestRun } from "../reference/solidity/test-files/index.ts";
import {
  canUpdate,
  updateExpectations,
} from "../reference/solidity/test-files/update.ts";
import { eachFile, type TellActivity } from "./each-file.ts";
import { replaceText } from "./files.ts";
import { Runner } from "./runner.ts";
import { print, raiseExitCode, warn } from "./terminal.ts";
import {
  readingLines,
  readTestFile,
  remarkLines,
  verdictLines,
} from "./test-runs.ts";
import { timeoutOption } from "./time-limit.ts";

interface TestFlags {
  update?: boolean;
  timeout: number;
}

const HELP = `
A test file is Solidity, then expectations in the syntax of solc's own tests:

  contract C { function twice(uint x) public pure returns (uint) { return 2 * x; } }
  // ----
  // twice(uint256): 21 -> 42
  // C.runtime.environment: call

Offsets and AST ids count the sources as written, unless a line under the file's
name says that it was read with the preamble that solc's own runner adds.

The last line of the output counts files.
Exit code: 0 if none failed, 1 if any did, 2 for a wrong call or an unreadable file.`;

export function addTest(program: Command): void {
  program
    .command("test")
    .description("run Solidity test files")
    .argument("<file...>", 'test files; "-" is standard input')
    .option("--update", "rewrite failing expectations to what was obtained")
    .addOption(timeoutOption())
    .addHelpText("after", HELP)
    .action(test);
}

async function test(
  files: string[],
  options: TestFlags,
  command: Command,
): Promise<void> {
  if (options.update && files.includes("-"))
    command.error(
      "error: --update needs a file to rewrite, not standard input",
    );
  const runner = new Runner(options.timeout);
  const counts = { passed: 0, failed: 0, skipped: 0 };
  await eachFile(
    command,
    files,
    async (file, progress) => {
      const run = await testFile(file, options, runner, progress);
      report(file, run);
      counts[run.status === "invalid" ? "failed" : run.status]++;
    },
    () => counts.failed++,
  );
  const { passed, failed, skipped } = counts;
  if (passed + failed === 0)
    warn("warning: nothing was checked, as every file was skipped");
  print(
    `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`,
  );
  if (failed > 0) raiseExitCode(1);
}

async function testFile(
  file: string,
  { update }: TestFlags,
  runner: Runner,
  progress: TellActivity,
): Promise<TestRun> {
  const before = await readTestFile(file);
  const run = await runner.run({ file, text: before.text }, progress);
  const mended = update ? run.verdicts.filter(canUpdate) : [];
  if (mended.length === 0) return run;
  const text = updateExpectations(before.text, mended);
  // The verdict is that of the file as it will be.
  const again = await runner.run({ file, text }, progress);
  if (again.status === "invalid") {
    const remarks = again.remarks.map(({ message }) => ({
      message: `not updated, as the new text could not be checked: ${message}`,
    }));
    return { ...run, remarks };
  }
  await replaceText(file, before, text);
  print(`UPDATED ${file}`);
  for (const line of readingLines(file, run)) print(`  ${line}`);
  for (const { expectation, expected, obtained, misfit } of mended) {
    print(`  ${file}:${expectation.line}: ${expectation.subject}`);
    print(`    was: ${expected}`);
    print(`    now: ${obtained}`);
    if (misfit) print(`    ${misfit}`);
  }
  return again;
}

function report(file: string, run: TestRun): void {
  const { status, remarks, verdicts } = run;
  const label = {
    passed: "PASS",
    failed: "FAIL",
    invalid: "FAIL",
    skipped: "SKIP",
  };
  print(`${label[status]} ${file}`);
  const lines = [
    ...readingLines(file, run),
    ...remarks.flatMap((remark) => remarkLines(file, remark)),
    ...verdicts
      .filter((verdict) => verdict.status !== "skipped")
      .flatMap((verdict) => verdictLines(file, verdict)),
  ];
  for (const line of lines) print(`  ${line}`);
}
