import type { Command } from "commander";
import type { DecodedStorage } from "../reference/solidity/test-files/storage.ts";
import type { ValueNode } from "../reference/values/index.ts";
import { eachFile, type TellActivity } from "./each-file.ts";
import { fieldsOf } from "./state-json.ts";
import { print, raiseExitCode, warn } from "./terminal.ts";
import {
  readingLines,
  readTestFile,
  remarkLines,
  runTest,
  verdictLines,
} from "./test-runs.ts";

interface StateFlags {
  json?: boolean;
}

const HELP = `
The last contract of each file is deployed, and the calls after "// ----" run in
order. A mapping shows the keys whose slots the run read or wrote, and a proxy
shows the variables of the code that it delegated to. Then come the constants,
and the written slots that no variable explains.

With --json, each file gives one line: {file, variables}, or {file, error}.
The fields "functions", "constants" and "unexplained" are added if there are any.
Exit code: 0 if all went as expected, 1 if a file could not be run or an
expectation failed, 2 for a wrong call or an unreadable file.`;

export function addState(program: Command): void {
  program
    .command("state")
    .description(
      "run a test file's calls and print the contract's storage variables",
    )
    .argument("<file...>", 'test files; "-" is standard input')
    .option("--json", "print one line of JSON for each file")
    .addHelpText("after", HELP)
    .action(state);
}

async function state(
  files: string[],
  { json }: StateFlags,
  command: Command,
): Promise<void> {
  const reportError = (file: string, error: string): void => {
    if (json) print(JSON.stringify({ file, error }));
  };
  await eachFile(
    command,
    files,
    async (file, progress) => {
      const storage = await storageOf(file, progress);
      if (typeof storage === "string") reportError(file, storage);
      else if (json) print(JSON.stringify({ file, ...fieldsOf(storage) }));
      else printStorage(file, storage);
    },
    reportError,
  );
}

/** Reports what went wrong on the way. If that leaves no state to show, returns the reason. */
async function storageOf(
  file: string,
  progress: TellActivity,
): Promise<DecodedStorage | string> {
  const { text } = await readTestFile(file);
  const run = await runTest(file, text, progress, { inspect: true });
  const { status, verdicts, output, calls } = run;
  if (!output || !calls || calls.problem) {
    const remarks = calls?.problem ? [{ message: calls.problem }] : run.remarks;
    const lines = remarks.flatMap((remark) => remarkLines(file, remark));
    lines.forEach(warn);
    raiseExitCode(1);
    return lines.join("\n");
  }
  // The variables are the same under both readings, so only a failure needs it told.
  if (status !== "passed") readingLines(file, run).forEach(warn);
  verdicts.flatMap((verdict) => verdictLines(file, verdict)).forEach(warn);
  if (status !== "passed") raiseExitCode(1);
  progress("decoding");
  const { decodeStorage } =
    await import("../reference/solidity/test-files/index.ts");
  return decodeStorage(output, calls);
}

function printStorage(
  file: string,
  { variables, constants, unexplained }: DecodedStorage,
): void {
  print(file);
  if (variables.length === 0) print("  no storage variables");
  for (const node of variables)
    printNode(node, `${node.typeName} ${node.label}`, "  ");
  for (const node of constants)
    printNode(node, `${node.typeName} constant ${node.label}`, "  ");
  if (unexplained.length > 0)
    print("  written slots that no variable explains:");
  for (const { label, value, typeName } of unexplained)
    print(`    ${label}: ${value}${typeName && ` (${typeName})`}`);
}

function printNode(node: ValueNode, label: string, indent: string): void {
  const { children = [], page, problem, type } = node;
  const notes = [problem, page && `${page.total} in all, too many to show`];
  const note = notes.filter(Boolean).join("; ");
  print(`${indent}${label}:${valueText(node)}${note && ` (${note})`}`);
  for (const child of children) {
    const inner = type?.kind === "struct" ? child.label : `[${child.label}]`;
    printNode(child, inner, `${indent}  `);
  }
}

function valueText({ children, page, type, value, bytes }: ValueNode): string {
  if (page) return "";
  if (children) return children.length === 0 ? " empty" : "";
  if (value === undefined) return bytes ? ` ${bytes}` : "";
  return ` ${type?.kind === "string" ? JSON.stringify(value) : value}`;
}
