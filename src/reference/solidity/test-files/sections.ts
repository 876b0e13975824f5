// Finds a test file's separators. They are comments, so solc would not notice
// one that is mistyped, and every test after it would be dropped.
import { TestFileError } from "./scanner.ts";

export interface TestFileLine {
  /** Without its line end. */
  text: string;
  number: number;
  offset: number;
}

export interface Sections {
  sources: TestFileLine[];
  settings: TestFileLine[];
  /** Undefined if there is no separator for them. */
  tests: TestFileLine[] | undefined;
}

interface Separator {
  /** As solc's runner knows it. */
  exact: RegExp;
  /** A longer row, which counts wherever no code follows it. */
  long: RegExp;
  /** Any other row of such signs, which counts only if `content` follows it. */
  near: RegExp;
  /** The text of a comment that can only be meant for the section. */
  content: RegExp;
  /** What to say of such a comment when there is no separator. */
  missing: string;
}

const COMMENT = /^\s*(\/\/|$)/;
/** Whatever stands between the start of a line and a comment's text. */
const MARKS = /^[\s/\p{Cf}]*/u;

const CALL =
  /[\w$]*\s?\([\w$.,[\]()\s]*\)(\s*$|\s*(->|→)|\s*[:,].*(->|→)|\s*[:,]\s*(-?\d|["“]|hex"|true\b|false\b))/;
const PATH =
  /(\.(compilation|resources)|\(\.?(compilation|resources)\) ?|(\S+:)?[\w$]+\.(contract|creation|runtime|instructions|environment))\b[^\s:]*( *\| *\w+)? *:/;

const TESTS: Separator = {
  exact: /^\s*\/\/ ?----\s*$/,
  long: /^\s*\/\/ ?-{5,}\s*$/,
  near: /^[\p{Pd}\u2212\u2500][\p{Pd}\u2212\u2500\s\p{Cf}]*$/u,
  content: new RegExp(`^[-\\s]*(${CALL.source}|${PATH.source})`),
  missing: 'this looks like a test, but no line "// ----" comes before it',
};

const SETTINGS: Separator = {
  exact: /^\s*\/\/ ?====\s*$/,
  long: /^\s*\/\/ ?={5,}\s*$/,
  near: /^[=\uff1d\u2550][=\uff1d\u2550\s\p{Cf}]*$/u,
  content:
    /^[=\s]*(optimize(-yul)?|compileViaYul)\s*:\s*(true|false|also)\s*$|^[=\s]*(revertStrings|EVMVersion)\s*:\s*\S+\s*$/,
  missing: 'this looks like a setting, but no line "// ====" comes before it',
};

/** Throws a `TestFileError` for a test or a setting that would be lost. */
export function sectionsOf(text: string): Sections {
  const [head, tests] = splitAt(linesOf(text), TESTS);
  const [sources, settings = []] = splitAt(head, SETTINGS);
  for (const line of [...settings, ...(tests ?? [])])
    if (!COMMENT.test(line.text))
      fail(
        line,
        'every line after "// ====" or "// ----" must start with "//"',
      );
  return { sources, settings, tests };
}

/** Whether there is a `// ----`, or a row that is read as one. */
export function hasTestSeparator(text: string): boolean {
  return indexOf(linesOf(text), TESTS) >= 0;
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

function splitAt(
  lines: TestFileLine[],
  separator: Separator,
): [TestFileLine[], TestFileLine[]?] {
  const at = indexOf(lines, separator);
  if (at >= 0) return [lines.slice(0, at), lines.slice(at + 1)];
  const stray = lines
    .slice(endOfCode(lines))
    .find((line) => separator.content.test(remarkOf(line)));
  if (stray) fail(stray, separator.missing);
  return [lines];
}

function indexOf(lines: TestFileLine[], separator: Separator): number {
  const end = endOfCode(lines);
  const exact = exactIndex(lines, end, separator);
  if (exact >= 0 && exact < end) return exact;
  let row = -1;
  for (let at = end; at < (exact < 0 ? lines.length : exact); at++) {
    const remark = remarkOf(lines[at]);
    if (separator.near.test(remark)) row = at;
    else if (row >= 0 && separator.content.test(remark)) return row;
  }
  if (exact >= 0) return exact;
  return lines.findIndex(
    ({ text }, at) => at >= end && separator.long.test(text),
  );
}

/** Between braces or in a block comment, even the exact form is only a ruler. */
function exactIndex(
  lines: TestFileLine[],
  end: number,
  { exact }: Separator,
): number {
  let [depth, inComment] = [0, false];
  return lines.findIndex(({ text }, at) => {
    if (exact.test(text)) return at >= end || (depth <= 0 && !inComment);
    const line: string = inComment ? `/*${text}` : text;
    inComment = false;
    for (const [token] of line.matchAll(TOKENS)) {
      if (token === "{") depth++;
      else if (token === "}") depth--;
      else inComment = token.startsWith("/*") && !token.endsWith("*/");
    }
    return false;
  });
}

/** Braces, and the comments and strings in which they do not count. */
const TOKENS =
  /[{}]|\/\/.*|\/\*.*?(?:\*\/|$)|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/g;

/** The index from which there are only comments. */
function endOfCode(lines: TestFileLine[]): number {
  return lines.findLastIndex(({ text }) => !COMMENT.test(text)) + 1;
}

function remarkOf({ text }: TestFileLine): string {
  return text.replace(MARKS, "");
}

export function fail(line: TestFileLine, message: string, column = 1): never {
  throw new TestFileError(message, line.number, column);
}
