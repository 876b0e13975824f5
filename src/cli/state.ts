import type { Command } from "commander";
import type { ValueNode } from "../reference/values/index.ts";
import { toJson } from "../reference/values/json.ts";
import { eachFile, type TellActivity } from "./each-file.ts";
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
order. A mapping shows the keys that the run hashed.

With --json, each file gives one line: {file, variables}, or {file, error}.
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
      const nodes = await storageOf(file, progress);
      if (typeof nodes === "string") reportError(file, nodes);
      else if (json) print(JSON.stringify({ file, variables: plain(nodes) }));
      else printVariables(file, nodes);
    },
    reportError,
  );
}

/** Reports what went wrong on the way. If that leaves no state to show, returns the reason. */
async function storageOf(
  file: string,
  progress: TellActivity,
): Promise<ValueNode[] | string> {
  const { text } = await readTestFile(file);
  const run = await runTest(text, progress, { inspect: true });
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

function plain(nodes: ValueNode[]): object {
  return Object.fromEntries(nodes.map((node) => [node.label, toJson(node)]));
}

function printVariables(file: string, nodes: ValueNode[]): void {
  print(file);
  if (nodes.length === 0) print("  no storage variables");
  for (const node of nodes)
    printNode(node, `${node.typeName} ${node.label}`, "  ");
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
