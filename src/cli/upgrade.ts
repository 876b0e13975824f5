import type { Command } from "commander";
import { CHECK_LIMITS } from "../reference/format/check/limits.ts";
import { FORMAT_VERSION } from "../reference/format/versions.ts";
import { eachFile, type TellActivity } from "./each-file.ts";
import { FileError, readText, replaceText } from "./files.ts";
import { Room } from "./memory.ts";
import { problemLines } from "./report-lines.ts";
import { schemaOption } from "./schema-option.ts";
import { printDocument, raiseExitCode, warn } from "./terminal.ts";
import { requireSchemaIn, versionOption } from "./version-option.ts";

interface UpgradeFlags {
  schema?: string;
  to: string;
  write?: boolean;
}

const HELP = `
Writes ~ for the $ of old terms, and brings stamps up to date. On the way to
draft.3 it rewrites each "define" whose meaning would change. Names, comments,
numbers and layout stay as they are. It takes the files that "check" takes.

The result goes to standard output as UTF-8. With --write it replaces the file,
all at once and in the file's own encoding. What was changed, and what could not
be mended, goes to standard error.
Exit code: 0 if the result has no errors, 1 if something is left to mend by
hand, 2 for a wrong call or an unreadable file.`;

export function addUpgrade(program: Command): void {
  program
    .command("upgrade")
    .description("bring ethdebug data up to a later draft")
    .argument("<file...>", 'files to upgrade; "-" is standard input')
    .option("--write", "replace each file instead of printing it")
    .addOption(
      versionOption("--to", "the version to go to").default(FORMAT_VERSION),
    )
    .addOption(schemaOption())
    .addHelpText("after", HELP)
    .action(upgradeFiles);
}

async function upgradeFiles(
  files: string[],
  options: UpgradeFlags,
  command: Command,
): Promise<void> {
  requireSchemaIn(options.to, options.schema, command);
  if (options.write && files.includes("-"))
    command.error("error: --write needs a file to replace, not standard input");
  if (!options.write && files.length > 1)
    command.error(
      "error: only one file can be printed; use --write for several",
    );
  await eachFile(command, files, (file, progress) =>
    upgradeFile(file, options, progress),
  );
}

async function upgradeFile(
  file: string,
  { schema, to, write }: UpgradeFlags,
  progress: TellActivity,
): Promise<void> {
  progress("upgrading");
  const before = await readText(file, CHECK_LIMITS.bytes / 1e6, (bytes) =>
    new Room(4).take(bytes),
  );
  const { upgrade } = await import("../reference/format/index.ts");
  const { text, changes, doubts, report } = upgrade(before.text, {
    schema,
    to,
  });
  if (report.outcome === "unreadable") {
    const [{ line, column, message }] = report.problems;
    throw new FileError(`line ${line}, column ${column}: ${message}`);
  }

  if (!write) printDocument(text);
  else if (text !== before.text) await replaceText(file, before, text);

  const errors = report.problems.filter(({ severity }) => severity === "error");
  const left = [
    ...doubts.map(
      ({ line, column, message }) => `${file}:${line}:${column}: ${message}`,
    ),
    ...errors.flatMap((group) => problemLines(file, group)),
  ];
  warn(`${file}: ${changes.join(", ") || "nothing changed"}`);
  if (left.length === 0) return;
  [`${file}: left to mend by hand:`, ...left].forEach(warn);
  raiseExitCode(1);
}
