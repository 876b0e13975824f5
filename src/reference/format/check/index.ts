import type { Problem } from "../problem.ts";
import type { VersionOption } from "../stamped-version.ts";
import type { Verdict } from "../validate/index.ts";
import { nestingProblem } from "../validate/nesting.ts";
import { knownVersion, type Version } from "../versions.ts";
import { checkMeaning, checkSchema, shortName } from "./documents.ts";
import {
  checkFile,
  openFile,
  refuse,
  reportOn,
  type OpenFile,
} from "./files.ts";
import { limitsFrom } from "./limits.ts";
import { isInputOf, link } from "./match-files.ts";
import { collecting } from "./part.ts";
import { checkSharedTemplates } from "./pointers/index.ts";
import { noCoverage } from "./programs.ts";
import { Refusal } from "./read.ts";
import type {
  CheckOptions,
  CheckProgress,
  CheckReport,
  FileReport,
  InputFile,
} from "./report.ts";
import { followVersion, settingOf } from "./setting.ts";
import { bytecodeFileOf } from "./solc.ts";

/** Where each stage starts within the whole job, and how much of it it is. */
const STAGES = {
  reading: [0, 0.4],
  checking: [0.4, 0.5],
  locating: [0.9, 0.1],
};

/**
 * Checks files, each by itself and against the others. Bad input never throws;
 * an unknown `schema` or `version` does.
 */
export function check(
  files: readonly InputFile[],
  options: CheckOptions = {},
): CheckReport {
  const version = askedVersion(options);
  const schema =
    options.schema === undefined
      ? undefined
      : shortName(options.schema, version);
  const limits = limitsFrom(options.limits);
  const tell = (
    stage: CheckProgress["stage"],
    index: number,
    share = 0,
  ): void => {
    const [start, size] = STAGES[stage];
    const fraction = start + (size * (index + share)) / files.length;
    options.onProgress?.({ file: files[index].name, stage, fraction });
  };

  const opened = files.map((file, index) => {
    tell("reading", index);
    const read = openFile(file, schema, limits);
    // The outlines of many files would not fit in memory together.
    if (isOpen(read) && index < files.length - 1) read.outline = undefined;
    return read;
  });
  const readable = opened.filter(isOpen);
  const linked = link(readable);
  const bytecodes = new Map(
    readable.map(({ name, bytecode }) => [name, bytecode]),
  );
  for (const [index, file] of opened.entries()) {
    if (!isOpen(file)) continue;
    const unit = linked.get(file)!;
    const [first] = file.documents;
    if (first) first.bytecode ??= bytecodes.get(bytecodeFileOf(file.name));
    // A program leaves its templates to the resources. A lone pointer has to run as it is.
    const { templates } = unit.setting;
    templates.open = !templates.given && first?.schema !== "pointer";
    checkFile(file, unit, version, (share) => tell("checking", index, share));
  }
  for (const { setting } of new Set(linked.values())) {
    followVersion(setting, version);
    checkSharedTemplates(setting);
  }

  const reports = opened.map((file, index) => {
    tell("locating", index);
    if (!isOpen(file)) return file;
    const refusal = whyUseless(file, readable);
    return refusal ? refuse(file, refusal) : reportOn(file, linked.get(file)!);
  });
  return { valid: reports.every(({ valid }) => valid), files: reports };
}

const askedVersion = ({ version }: VersionOption): Version | undefined =>
  version === undefined ? undefined : knownVersion(version);

const isOpen = (file: OpenFile | FileReport): file is OpenFile =>
  "documents" in file;

/** A compiler's input and bytecode only help to check other files. */
function whyUseless(file: OpenFile, files: OpenFile[]): Refusal | undefined {
  if (
    file.input &&
    !file.output &&
    !files.some((other) => isInputOf(file, other))
  ) {
    const other =
      file.buildId === undefined
        ? "what the compiler makes of it"
        : "the `.output.json` file beside it too";
    return new Refusal(
      "unrecognised-input",
      `this is ${file.what}: give ${other}`,
    );
  }
  if (
    file.what === "bytecode" &&
    !files.some(({ documents }) => documents.length > 0)
  )
    return new Refusal(
      "unrecognised-input",
      "this is bytecode: give the program that describes it too",
    );
  return undefined;
}

/**
 * Checks one value by its schema and by the other rules, and lists every
 * problem. The value may be a part of a larger document, so what it could find
 * around it is no fault: sources, types, shared templates, and for a part of a
 * pointer also variables and regions. With `standalone`, it warns of those two.
 */
export function checkValue(
  name: string,
  value: unknown,
  options: VersionOption & { standalone?: boolean } = {},
): Verdict {
  const version = askedVersion(options);
  const schema = shortName(name, version);
  const refusal = nestingProblem(value);
  if (refusal) return { valid: false, problems: [refusal] };

  const problems: Problem[] = [];
  const root = collecting(value, problems);
  const setting = settingOf(schema.startsWith("info") ? root : undefined);
  setting.standalone = options.standalone;
  followVersion(setting, version, { schema, root });
  checkSchema({ schema, root }, setting);
  checkMeaning({ schema, root }, setting, noCoverage());
  checkSharedTemplates(setting);
  return {
    valid: problems.every(({ severity }) => severity !== "error"),
    problems,
  };
}
