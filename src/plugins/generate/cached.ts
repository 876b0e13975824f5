import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { filesIn } from "../files-in.ts";
import {
  GENERATED,
  readGenerated,
  writeIfChanged,
  type GeneratedFiles,
} from "../generated-files.ts";

/** Whatever a generated file, or a widget's result, may be made from. */
const FILES = [
  "package-lock.json",
  "src/cli/solc.ts",
  "src/css/prism-theme.ts",
];
const FOLDERS = [
  "conformance",
  "examples",
  "spec",
  "src/models",
  "src/plugins",
  "src/reference",
];

const STAMP = "stamp.json";

/** Writes the files, unless they are there and no input has changed. Starting solc alone takes seconds. */
export async function writeUnlessCurrent(
  make: () => Promise<GeneratedFiles>,
): Promise<void> {
  const digest = digestOfInputs();
  if (isCurrent(digest)) return;
  const files = await make();
  const stamp = { digest, paths: Object.keys(files) };
  for (const [path, content] of Object.entries({ ...files, [STAMP]: stamp })) {
    const text =
      typeof content === "string" ? content : JSON.stringify(content);
    writeIfChanged(`${GENERATED}/${path}`, text);
  }
}

function digestOfInputs(): string {
  const hash = createHash("sha256");
  const inFolders = FOLDERS.flatMap((folder) =>
    filesIn(folder).map((path) => `${folder}/${path}`),
  );
  for (const file of [...FILES, ...inFolders])
    if (!/\.(mdx|test\.ts)$/.test(file))
      hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function isCurrent(digest: string): boolean {
  const exists = (path: string): boolean => existsSync(`${GENERATED}/${path}`);
  if (!exists(STAMP)) return false;
  const stamp = JSON.parse(readGenerated(STAMP));
  return stamp.digest === digest && stamp.paths.every(exists);
}
