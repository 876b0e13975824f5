// Each of these gives new work, and leaves the old as it was.
import { parseTestFile } from "../../reference/solidity/test-files/parse.ts";
import { hasTestSeparator } from "../../reference/solidity/test-files/sections.ts";
import { CONSTRUCTOR } from "../../reference/solidity/test-files/syntax.ts";
import { mainText, type SolidityWork, type SourceFile } from "./work.ts";

/** Other code takes other steps, so the step is forgotten. */
export function withText(
  work: SolidityWork,
  name: string,
  text: string,
): SolidityWork {
  const files = work.files.map((file) =>
    file.name === name ? { name, text } : file,
  );
  return { ...work, files, step: undefined };
}

/** A file whose name is taken gets a number. */
export function withFile(work: SolidityWork, file: SourceFile): SolidityWork {
  let { name } = file;
  for (let count = 2; work.files.some((each) => each.name === name); count++)
    name = file.name.replace(/(\.sol)?$/, `${count}$1`);
  return { ...work, files: [...work.files, { name, text: file.text }] };
}

export function withName(
  work: SolidityWork,
  from: string,
  to: string,
): SolidityWork {
  const renamed = (name: string): string => (name === from ? to : name);
  return {
    ...work,
    files: work.files.map(({ name, text }) => ({ name: renamed(name), text })),
    main: renamed(work.main),
  };
}

export function withoutFile(work: SolidityWork, name: string): SolidityWork {
  const files = work.files.filter((file) => file.name !== name);
  return name === work.main
    ? withMain({ ...work, files }, files[0].name)
    : { ...work, files };
}

export function withMain(work: SolidityWork, main: string): SolidityWork {
  return { ...work, main, picked: undefined, step: undefined };
}

export function isTestFile({ text }: SourceFile): boolean {
  return hasTestSeparator(text);
}

/**
 * Adds a line to the main file's expectations, and says which line it became.
 * A constructor's replaces the one before, or else goes first. Throws a `TestFileError`.
 */
export function withLine(
  work: SolidityWork,
  written: string,
): { work: SolidityWork; line: number } {
  const comment = `// ${written.replace(/^\s*\/\//, "").trim()}`;
  const [added] = parseTestFile(`// ----\n${comment}`).expectations;
  const text = mainText(work);
  const { expectations } = parseTestFile(text);
  const lines = text.replace(/\n$/, "").split("\n");
  if (!hasTestSeparator(text)) lines.push("// ----");

  const deploys = added?.subject === CONSTRUCTOR;
  const first = deploys
    ? expectations.find(({ kind }) => kind === "call")
    : undefined;
  const line = first?.line ?? lines.length + 1;
  const replaced =
    first?.subject === CONSTRUCTOR ? first.lastLine - line + 1 : 0;
  lines.splice(line - 1, replaced, comment);
  const edited = withText(work, work.main, `${lines.join("\n")}\n`);
  return { work: { ...edited, picked: deploys ? 0 : undefined }, line };
}
