// One file's way through `check`: it is opened, checked and reported on.
import { nestingProblem } from "../validate/nesting.ts";
import type { Version } from "../versions.ts";
import { printable } from "../wording.ts";
import { checkMeaning, checkSchema } from "./documents.ts";
import { Findings } from "./findings.ts";
import { MAX_SCHEMA_PROBLEMS } from "./limits.ts";
import type { LinkedCompilation, Recognised } from "./match-files.ts";
import { Part } from "./part.ts";
import { noCoverage } from "./programs.ts";
import { readText, readValue, Refusal, type ReadDocument } from "./read.ts";
import { loneDocument, recognise, strangerIn } from "./recognise.ts";
import { lacksOf, releaseIn } from "./releases.ts";
import type { CheckLimits, Coverage, FileReport, InputFile } from "./report.ts";
import type { RuleName } from "./rules.ts";
import { followVersion, type Want } from "./setting.ts";
import {
  checkOutput,
  isBytecodeFile,
  placeOfFile,
  recogniseBytecode,
} from "./solc.ts";

export interface OpenFile extends Recognised, ReadDocument {
  text: string;
  coverage: Coverage;
  unchecked: string[];
  checkedAs?: Version;
}

/** Gives a report at once for a file that cannot be checked. */
export function openFile(
  { name, content }: InputFile,
  schema: string | undefined,
  limits: CheckLimits,
): OpenFile | FileReport {
  const file: OpenFile = {
    name,
    text: "",
    value: undefined,
    what: "",
    documents: [],
    findings: new Findings(),
    locate: () => [],
    coverage: noCoverage(),
    unchecked: [],
  };
  try {
    file.text = readText(content, limits);
    const bytecode =
      !schema && isBytecodeFile(name) && recogniseBytecode(file.text);
    if (bytecode) return { ...file, ...bytecode };
    const stranger = strangerIn(file.text);
    if (stranger) throw new Refusal("unrecognised-input", stranger);

    Object.assign(file, readValue(file.text, limits));
    const root = new Part(file.value, file.findings.add);
    Object.assign(
      file,
      schema ? loneDocument(root, schema) : recognise(root, name),
    );
    if (file.documents.length === 1)
      file.documents[0].place ??= placeOfFile(name);
    for (const { root } of file.documents) {
      const deep = nestingProblem(root.value, limits.nesting);
      if (deep)
        throw new Refusal(deep.rule as RuleName, deep.message, {
          path: root.path + deep.path,
        });
    }
    return file;
  } catch (error) {
    if (error instanceof Refusal) return refuse(file, error);
    throw error;
  }
}

export function refuse(
  file: OpenFile,
  { rule, message, at }: Refusal,
): FileReport {
  const findings = new Findings();
  findings.add(rule, message, at);
  return {
    file: file.name,
    outcome: "unreadable",
    valid: false,
    problems: findings.groups(file),
    lacks: [],
    unchecked: [],
  };
}

const UNCHECKED: Record<Want, string> = {
  sources:
    "Source ids and ranges were not checked: that takes the compilation.",
  contents: "Ranges were not checked against sources that have no `contents`.",
  types: "Type references were not checked: that takes the resources.",
  templates:
    "Templates from outside were not followed: that takes the resources.",
  names:
    "Variables and regions from outside were not checked: that takes the whole pointer.",
  bytecode:
    "Operations were not compared with the bytecode: that takes solc's `evm.bytecode.object` and `evm.deployedBytecode.object`, or its `.bin` and `.bin-runtime` files.",
};

/** `onDocument` hears what share of the file's documents is done. */
export function checkFile(
  file: OpenFile,
  { setting }: LinkedCompilation,
  version: Version | undefined,
  onDocument: (share: number) => void,
): void {
  if (file.output) checkOutput(file.output, file.documents);
  setting.wanted.clear();
  let room = MAX_SCHEMA_PROBLEMS;
  for (const [index, document] of file.documents.entries()) {
    onDocument(index / file.documents.length);
    followVersion(setting, version, document);
    // An output starts with its compilation, which has no stamp.
    file.checkedAs = setting.version;
    if (room > 0) room -= checkSchema(document, setting, room);
    checkMeaning(document, setting, file.coverage);
  }
  file.unchecked = [...setting.wanted].map((want) => UNCHECKED[want]);
  if (room <= 0)
    file.unchecked.push(
      `The schemas were applied only up to the first ${MAX_SCHEMA_PROBLEMS.toLocaleString("en-US")} problems, so their counts may be too low.`,
    );
}

export function reportOn(
  file: OpenFile,
  { compilation }: LinkedCompilation,
): FileReport {
  const { checkedAs } = file;
  const problems = file.findings.groups(file);
  const valid = problems.every(({ severity }) => severity !== "error");
  const compiler =
    file.documents.length > 0 ? compilation?.get("compiler") : undefined;
  const ofSolc = compiler?.get("name")?.value === "solc";
  const release = releaseIn(
    ofSolc ? compiler.get("version")?.text : file.release,
  );
  const version = file.documents
    .map(({ root }) => root.get("ethdebug")?.get("version")?.text)
    .find(Boolean);
  return {
    file: file.name,
    outcome: valid ? "valid" : "invalid",
    valid,
    recognised: release ? `${file.what}, from solc ${release}` : file.what,
    ...(version && { version: printable(version) }),
    ...(checkedAs && checkedAs !== version && { checkedAs }),
    problems,
    lacks: release ? lacksOf(release) : [],
    unchecked: file.unchecked,
    ...(file.coverage.programs > 0 && { coverage: file.coverage }),
  };
}
