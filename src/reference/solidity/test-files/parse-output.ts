import { TextError } from "../../format/index.ts";
import { outlineJson } from "../../format/parse/json.ts";
import { CALL_START } from "./parse-call.ts";
import type { Scanner } from "./scanner.ts";
import {
  IGNORE,
  PATH_NOT_FOUND,
  SCOPE_NOT_FOUND,
  type Filter,
  type OutputExpectation,
  type OutputScope,
} from "./syntax.ts";

/** These begin a path, and so not the name of a source. */
const SCOPED =
  /\.(?:compilation|resources)\b|[\w$]+\.(?:contract|creation|runtime)\b(?!\.sol:)/;

/** A source's name may hold dots, so it is known by the path that follows its colon. */
const SOURCE = /([^\s:"][^\n:"]*|):(?=[\w$]+[.[][^\s:]*(?: *\| *\w+)? *:)/;

const CONTRACT = new RegExp(
  `(?:(?!${SCOPED.source})${SOURCE.source})?([\\w$]+)(?=[.[])`,
  "y",
);

export const OUTPUT_START = new RegExp(`\\.|\\(|${CONTRACT.source}`, "y");

/** `PATH [| FILTER]: VALUE`. It is read from the left, so a colon in the value is no trouble. */
export function parseOutputExpectation(scanner: Scanner): OutputExpectation {
  const start = scanner.offset;
  const bracketed = scanner.take(/\( */y) !== null;
  const scope = bracketed ? parseBracketedScope(scanner) : parseScope(scanner);
  const path = parsePath(scanner, bracketed);
  const filter = scanner.take(/ *\| */y)
    ? scanner.expect(
        /(length|type|keys)\b/y,
        "a filter: length, type or keys",
      )[0]
    : undefined;
  const subject = scanner.text.slice(start, scanner.offset).trim();
  scanner.expect(/ *:/y, '".key", "[index]", "| filter" or ": value"');
  const from = scanner.offset;
  const expected = parseValue(scanner);
  return {
    kind: "output",
    line: scanner.lineAt(start),
    lastLine: scanner.lineAt(scanner.offset),
    subject,
    scope,
    path,
    filter: filter as Filter | undefined,
    expected,
    answer: { from, to: scanner.offset },
  };
}

function parseScope(scanner: Scanner): OutputScope {
  const named = scanner.take(CONTRACT);
  if (named) {
    const part = scanner.take(/\.(contract|creation|runtime)(?![\w$-])/y)?.[1];
    return contractScope(named[1], named[2], part);
  }
  const [, output] = scanner.expect(
    /\.(compilation|resources)(?![\w$-])/y,
    'a scope: ".compilation", ".resources" or a contract\'s name',
  );
  return { output } as OutputScope;
}

function parseBracketedScope(scanner: Scanner): OutputScope {
  const global = scanner.take(/\.?(compilation|resources) *\) */y);
  if (global) return { output: global[1] } as OutputScope;
  const [, source, contract, part] = scanner.expect(
    /(?:([^\n)]*):)?([\w$]+)(?:[ .]+(contract|creation|runtime))? *\) */y,
    'a scope such as "(compilation)" or "(a.sol:C runtime)"',
  );
  return contractScope(source, contract, part);
}

function contractScope(
  source: string | undefined,
  contract: string,
  output = "creation",
): OutputScope {
  return { output, source, contract } as OutputScope;
}

function parsePath(scanner: Scanner, bracketed: boolean): (string | number)[] {
  const path: (string | number)[] = [];
  const first = bracketed && scanner.take(/[\w$~-]+/y);
  if (first) path.push(first[0]);
  for (let sign; (sign = scanner.take(/[.[]/y)?.[0]);)
    path.push(
      sign === "."
        ? scanner.expect(/[^\s.[\]|:]+/y, "a key")[0]
        : Number(scanner.expect(/(\d+)\]/y, 'an index and "]"')[1]),
    );
  return path;
}

function parseValue(scanner: Scanner): unknown {
  const { offset } = scanner;
  scanner.skipSpace();
  if (scanner.peek(/\n|$/y)) {
    scanner.skipLines();
    if (scanner.done || startsExpectation(scanner)) {
      scanner.offset = offset;
      return undefined;
    }
  }
  return scanner.peek(/["[{]/y) ? parseJson(scanner) : parseBare(scanner);
}

function startsExpectation(scanner: Scanner): boolean {
  if (scanner.peek(/["[{]/y)) return false;
  const asksAndAnswers = scanner.peek(OUTPUT_START) && scanner.peek(/.*:/y);
  return Boolean(
    asksAndAnswers || scanner.peek(CALL_START) || scanner.peek(/~|gas /y),
  );
}

/** The rest of the line, up to a comment. */
function parseBare(scanner: Scanner): unknown {
  const start = scanner.offset;
  const word = scanner
    .peek(/[^\n]*/y)![0]
    .split(/\s#/)[0]
    .trimEnd();
  scanner.offset += word.length;
  const specials = [IGNORE, PATH_NOT_FOUND, SCOPE_NOT_FOUND];
  if (/^<.*>$/.test(word) && !specials.includes(word))
    scanner.fail(`${word} is not one of ${specials.join(", ")}`, start);
  return /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(word)
    ? JSON.parse(word)
    : word;
}

/** One pass finds where the value ends, and only then is it parsed. */
function parseJson(scanner: Scanner): unknown {
  const start = scanner.offset;
  let json = "";
  let shape = ""; // The same with every offset kept, for the place of an error.
  let depth = 0;
  do {
    const token = scanner.take(
      /"(?:[^"\\\n]|\\.)*"|<IGNORE>|[[\]{}]|[^"<[\]{}]+|</y,
    )?.[0];
    if (!token && !scanner.done) scanner.fail("this string is not closed");
    if (!token) scanner.fail(`this "${json[0]}" is not closed`, start);
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    json += token === IGNORE ? `"${IGNORE}"` : token;
    shape += token === IGNORE ? '"IGNORE"' : token;
  } while (depth > 0);
  try {
    outlineJson(shape);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    scanner.fail(
      `this value is not JSON: ${error.message}`,
      start + error.offset,
    );
  }
  return JSON.parse(json);
}
