import type { Span } from "../../format/index.ts";
import { parseExpectations } from "./parse-expectations.ts";
import { Scanner, TestFileError } from "./scanner.ts";
import { applySetting } from "./settings.ts";
import type { TestFile } from "./syntax.ts";

interface TestFileLine {
  /** Without its line end. */
  text: string;
  number: number;
  offset: number;
}

const SETTINGS = /^\s*\/\/ ?====(=*)\s*$/;
const EXPECTATIONS = /^\s*\/\/ ?----(-*)\s*$/;
const COMMENT = /^\s*(\/\/|$)/;
const HEADER = /^==== *(Source|ExternalSource): *(.*?) *====\s*$/;

/** Reads a test file in the syntax of solc's own tests, to be run on an EVM version. Throws a `TestFileError`. */
export function parseTestFile(text: string, evmVersion?: string): TestFile {
  if (text.trim() === "") throw new TestFileError("the file is empty", 1, 1);
  const [head, tail] = splitAt(linesOf(text), EXPECTATIONS);
  const [sources, settings] = splitAt(head, SETTINGS);
  for (const line of [...settings, ...tail])
    if (!COMMENT.test(line.text))
      fail(
        line,
        'every line after "// ====" or "// ----" must start with "//"',
      );
  const { fractions, ...tests } = parseExpectations(
    text,
    tail[0]?.offset ?? text.length,
  );
  const file: TestFile = {
    sources: Object.create(null),
    sourceLines: Object.create(null),
    options: { metadata: false, ...(evmVersion && { evmVersion }) },
    ...tests,
  };
  addSources(file, sources);
  addSettings(file, settings);
  file.skips.sort((a, b) => a.line - b.line);
  // solc has fixed-point types only in its legacy pipeline, whose files are skipped.
  if (fractions.length > 0 && file.skips.every(({ harmless }) => harmless))
    refuseFraction(text, fractions[0]);
  return file;
}

/** Sent as its digits, 1.5 would be 15. */
function refuseFraction(text: string, { from, to }: Span): never {
  return new Scanner(text).fail(
    `a word cannot hold ${text.slice(from, to)}: write the whole number that the contract should see`,
    from,
  );
}

function linesOf(text: string): TestFileLine[] {
  return [...text.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g)].map(
    (match, index) => ({
      text: match[1],
      number: index + 1,
      offset: match.index,
    }),
  );
}

/** A row of more than four signs with code after it is only a ruler in a comment. */
function splitAt(
  lines: TestFileLine[],
  delimiter: RegExp,
): [TestFileLine[], TestFileLine[]] {
  const code = lines.findLastIndex(({ text }) => !COMMENT.test(text));
  let at = lines.findIndex(({ text }) => delimiter.exec(text)?.[1] === "");
  if (at < 0)
    at = lines.findIndex(
      ({ text }, index) => index > code && delimiter.test(text),
    );
  return at < 0 ? [lines, []] : [lines.slice(0, at), lines.slice(at + 1)];
}

function addSources(
  { sources, sourceLines, skips }: TestFile,
  lines: TestFileLine[],
): void {
  let path = "";
  [sources[path], sourceLines[path]] = ["", 1];
  for (const line of lines) {
    const [, kind, name] = HEADER.exec(line.text) ?? [];
    if (kind === "ExternalSource") {
      const reason = "external sources are not read";
      skips.push({ line: line.number, reason, harmless: false });
    } else if (kind === "Source") {
      if (!name) fail(line, "this source has no name");
      if (name in sources) fail(line, `there is already a source "${name}"`);
      path = name;
      [sources[path], sourceLines[path]] = ["", line.number + 1];
    } else sources[path] += `${line.text}\n`;
  }
  if (path !== "" && sources[""].trim() === "") delete sources[""];
}

function addSettings(
  { options, skips }: TestFile,
  lines: TestFileLine[],
): void {
  const seen = new Set<string>();
  for (const line of lines) {
    const text = line.text.replace(/^\s*\/\//, "").trim();
    if (/^(#.*#)?$/.test(text)) continue;
    const [, name, value] =
      /^([\w-]+) *:\s*(.*)$/.exec(text) ??
      fail(
        line,
        'a setting is written "name: value"; tests come after "// ----"',
      );
    if (seen.has(name)) fail(line, `${name} is set twice`);
    seen.add(name);
    const reason = applySetting(options, [name, value], (message) =>
      fail(line, message, line.text.lastIndexOf(value) + 1),
    );
    if (reason) skips.push({ line: line.number, reason, harmless: false });
  }
}

function fail(line: TestFileLine, message: string, column = 1): never {
  throw new TestFileError(message, line.number, column);
}
