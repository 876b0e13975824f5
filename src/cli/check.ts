import type { Command } from "commander";
import { CHECK_LIMITS } from "../reference/format/check/limits.ts";
import type {
  FileReport,
  InputFile,
  Problem,
  RuleName,
} from "../reference/format/index.ts";
import { ruleRoute } from "../reference/format/rule-page.ts";
import { withFoldersOpened } from "./build-info-folder.ts";
import { eachFile } from "./each-file.ts";
import { readBytes } from "./files.ts";
import { Room } from "./memory.ts";
import { explanationOf, reportLines } from "./report-lines.ts";
import { schemaOption } from "./schema-option.ts";
import { print, raiseExitCode, showProgress } from "./terminal.ts";
import { requireSchemaIn, versionOption } from "./version-option.ts";

interface CheckFlags {
  schema?: string;
  formatVersion?: string;
  json?: boolean;
}

const HELP = `
A file may be solc's Standard JSON output, a Hardhat or Foundry build-info, one
of solc's separate files, or an info, resources, compilation, program, type or
pointer, in JSON or YAML. Files are also checked against each other. Each is
checked by the version that its stamp names, or else by the latest.

A build-info folder stands for the JSON files in it. You can also name the
project's folder, if they are in its artifacts/build-info or out/build-info.

With --json, each file gives one line: {file, valid, problems}.
Exit code: 0 if no file has errors, 1 if any has, 2 for a wrong call or an
unreadable file. Each rule is explained under the first problem that breaks it.`;

/** Where `serve` puts the site by default. */
const SITE = "http://localhost:3000";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description(
      "check ethdebug data against the schemas and the rules beyond them",
    )
    .argument("<file...>", 'files or build-info folders; "-" is standard input')
    .addOption(schemaOption())
    .addOption(
      versionOption(
        "--format-version",
        "check by this version, whatever the stamps say",
      ),
    )
    .option("--json", "print one line of JSON for each file")
    .addHelpText("after", HELP)
    .action(checkFiles);
}

async function checkFiles(
  files: string[],
  { schema, formatVersion: version, json }: CheckFlags,
  command: Command,
): Promise<void> {
  requireSchemaIn(version, schema, command);
  const read: (InputFile | { name: string; failure: string })[] = [];
  const room = new Room(1);
  await eachFile(
    command,
    await withFoldersOpened(files),
    async (name, progress) => {
      progress("reading");
      const content = await readBytes(name, CHECK_LIMITS.bytes / 1e6);
      room.take(content);
      read.push({ name, content });
    },
    (name, failure) => read.push({ name, failure }),
  );

  const { check, rules } = await import("../reference/format/index.ts");
  const inputs = read.filter((file) => "content" in file);
  const reports = check(inputs, {
    schema,
    version,
    onProgress: ({ file, stage, fraction }) =>
      showProgress(`[${Math.floor(100 * fraction)}%] ${stage} ${file}`),
  }).files.values();

  for (const file of read) {
    if ("content" in file) tell(reports.next().value!, json);
    else if (json) {
      const rule = "unreadable-file";
      const { severity, remedy } = rules[rule];
      const problem = {
        severity,
        rule,
        path: "",
        message: file.failure,
        remedy,
      };
      printJson(file.name, false, [problem]);
    }
  }
}

function tell(report: FileReport, json?: boolean): void {
  const { file, valid, outcome, problems } = report;
  if (!valid) raiseExitCode(outcome === "unreadable" ? 2 : 1);
  if (json) printJson(file, valid, problems);
  else reportLines(report).forEach(print);
}

function printJson(file: string, valid: boolean, problems: Problem[]): void {
  const linked = problems.map((problem) => ({
    ...problem,
    explanation: explanationOf(problem.rule as RuleName),
    link: SITE + ruleRoute(problem.rule),
  }));
  print(JSON.stringify({ file, valid, problems: linked }));
}
