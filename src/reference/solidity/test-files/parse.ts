import type { Span } from "../../format/index.ts";
import {
  explainCharacter,
  findOddCharacter,
} from "../../format/parse/odd-characters.ts";
import { parseExpectations } from "./parse-expectations.ts";
import { Scanner, TestFileError } from "./scanner.ts";
import { fail, sectionsOf, type TestFileLine } from "./sections.ts";
import { applySetting } from "./settings.ts";
import type { TestFile } from "./syntax.ts";

/** No Solidity starts with `=`, so a header can be read however loosely it is typed. */
const HEADER = /^\s*=[=\s]*(external)?source\s*:(.*)$/i;
/** As a comment, it would leave its source joined to the one before. */
const HEADER_IN_COMMENT = /^\s*\/\/+\s*={3,5}\s*Source\s*:\s*\S+\s*={3,5}\s*$/;

/** Reads a test file in the syntax of solc's own tests, to be run on an EVM version. Throws a `TestFileError`. */
export function parseTestFile(text: string, evmVersion?: string): TestFile {
  if (text.trim() === "") throw new TestFileError("the file is empty", 1, 1);
  const { sources, settings, tests: tail } = sectionsOf(text);
  const { fractions, ...tests } = parseExpectations(
    text,
    tail?.[0]?.offset ?? text.length,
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

function addSources(
  { sources, sourceLines, skips }: TestFile,
  lines: TestFileLine[],
): void {
  let path = "";
  [sources[path], sourceLines[path]] = ["", 1];
  for (const line of lines) {
    if (HEADER_IN_COMMENT.test(line.text))
      fail(line, 'a "==== Source: NAME ====" line has no "//" before it');
    const [isHeader, isExternal, rest] = HEADER.exec(line.text) ?? [];
    if (isExternal) {
      const reason = "external sources are not read";
      skips.push({ line: line.number, reason, harmless: false });
    } else if (isHeader) {
      const name = rest.replace(/(?<![=\s])[=\s]+$/, "").trim();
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
    const text = line.text.replace(/^\s*\/\/+/, "").trim();
    if (/^(#.*#)?$/.test(text)) continue;
    const [, name, value] =
      /^([\w-]+)\s*:\s*(.*)$/.exec(text) ??
      fail(
        line,
        'a setting is written "name: value"; tests come after "// ----"',
      );
    if (seen.has(name)) fail(line, `${name} is set twice`);
    seen.add(name);
    const reason = applySetting(options, [name, value], (message) =>
      failInValue(line, message, line.text.lastIndexOf(value)),
    );
    if (reason) skips.push({ line: line.number, reason, harmless: false });
  }
}

function failInValue(line: TestFileLine, message: string, at: number): never {
  const odd = findOddCharacter(line.text, at, line.text.trimEnd().length);
  return odd
    ? fail(line, `found ${explainCharacter(odd)}`, odd.offset + 1)
    : fail(line, message, at + 1);
}
