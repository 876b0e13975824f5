import { expose } from "comlink";
import {
  check,
  CHECK_LIMITS,
  type CheckOptions,
  type CheckProgress,
  type FileReport,
  type ProblemGroup,
  type UpgradeNote,
  type Version,
} from "../../reference/format/index.ts";
import { decodeText, encodeText } from "../../reference/format/parse/bytes.ts";
import { rewrite } from "../../reference/format/upgrade/upgrade-text.ts";
import { excerptsOf, type ProblemExcerpt } from "./excerpts.ts";

export interface ShownGroup extends ProblemGroup {
  excerpt?: ProblemExcerpt;
}

export interface ShownReport extends FileReport {
  problems: ShownGroup[];
}

export interface Upgraded {
  file: File;
  to: Version;
  changes: string[];
  doubts: UpgradeNote[];
}

/** Files are read here too, so that the page never holds their text. */
async function checkFiles(
  files: File[],
  options: Pick<CheckOptions, "schema" | "version">,
  onProgress: (progress: CheckProgress) => void,
): Promise<ShownReport[]> {
  const inputs = await Promise.all(
    files.map(async (file) => ({
      name: file.name,
      content: await bytesOf(file),
    })),
  );
  const report = check(inputs, { ...options, onProgress });
  return report.files.map((each, index) =>
    withExcerpts(each, inputs[index].content),
  );
}

async function upgradeFile(
  file: File,
  to: Version,
  schema: string | undefined,
): Promise<Upgraded> {
  const before = decodeText(await bytesOf(file));
  const { text, changes, doubts } = rewrite(before.text, to, schema);
  const bytes = encodeText({ ...before, text }) as Uint8Array<ArrayBuffer>;
  return { file: new File([bytes], file.name), to, changes, doubts };
}

/** One byte past the limit is enough for the checker to refuse a file. */
async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    const part = file.slice(0, CHECK_LIMITS.bytes + 1);
    return new Uint8Array(await part.arrayBuffer());
  } catch (cause) {
    throw new Error(
      `${file.name} cannot be read. It is a folder, or it has changed since you chose it: remove it, and choose the file again.`,
      { cause },
    );
  }
}

function withExcerpts(report: FileReport, bytes: Uint8Array): ShownReport {
  const textless = ["not-text", "too-large", "empty-input"];
  if (report.problems.every(({ rule }) => textless.includes(rule)))
    return report;
  const excerptAt = excerptsOf(decodeText(bytes).text);
  const problems = report.problems.map((group) => ({
    ...group,
    excerpt: excerptAt(group),
  }));
  return { ...report, problems };
}

const api = { checkFiles, upgradeFile };
export type CheckerApi = typeof api;

expose(api);
