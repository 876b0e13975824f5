import type { Span } from "../../format/index.ts";
import { CALL_START, parseCall } from "./parse-call.ts";
import { OUTPUT_START, parseOutputExpectation } from "./parse-output.ts";
import { Scanner } from "./scanner.ts";
import {
  CONSTRUCTOR,
  type Expectation,
  type LibraryLine,
  type Skip,
  type TestFile,
} from "./syntax.ts";

const BUILT_IN =
  /(storageEmpty|balance|account|isoltest_\w+)(?=[^\S\n]*(?:->|:(?![\w$]+\.)|\n|$))[^\n]*(\s*->[^\n]*)?/y;

/** Not the start of a path in a source that is named `library`. */
const LIBRARY = /library *:(?![\w$]+\.\w+.*:) */y;

/**
 * Reads what follows `// ----`, from an offset on. The `//` in front of each
 * line may be left out. Throws a `TestFileError`.
 */
export function parseExpectations(
  text: string,
  offset = 0,
): Pick<TestFile, "expectations" | "libraries" | "skips"> & {
  fractions: Span[];
} {
  const scanner = new Scanner(text, offset);
  const expectations: Expectation[] = [];
  const libraries: LibraryLine[] = [];
  const skips: Skip[] = [];
  let called = false;
  for (scanner.skipLines(); !scanner.done; scanner.skipLines()) {
    const start = scanner.offset;
    if (scanner.take(/gas +[A-Za-z][\w ]*:[^\n]*/y)) continue;
    if (scanner.take(LIBRARY)) {
      libraries.push(parseLibrary(scanner));
      continue;
    }
    const skip = parseSkip(scanner);
    if (skip) {
      skips.push(skip);
      continue;
    }
    const expectation = parseExpectation(scanner);
    if (called && expectation.subject === CONSTRUCTOR)
      scanner.fail("the constructor must be the first call", start);
    called ||= expectation.kind === "call";
    expectations.push(expectation);
  }
  return { expectations, libraries, skips, fractions: scanner.fractions };
}

function parseExpectation(scanner: Scanner): Expectation {
  const isCall = scanner.peek(CALL_START) !== null;
  if (!isCall && !scanner.peek(OUTPUT_START))
    scanner.expect(
      CALL_START,
      'a call such as "f() -> 1", or a path such as "C.runtime.environment: call"',
    );
  const parsed = isCall ? parseCall(scanner) : parseOutputExpectation(scanner);
  scanner.skipSpace();
  const more = parsed.kind === "call" && !parsed.hasArrow ? '"->" or ' : "";
  scanner.expect(/\n|$/y, `${more}the end of the line`);
  return parsed;
}

function parseLibrary(scanner: Scanner): LibraryLine {
  const line = scanner.lineAt(scanner.offset);
  const [, source, name] = scanner.expect(
    /(?:"([^"\n]*)" *: *)?([\w$]+)/y,
    'a library\'s name, as in L or "a.sol":L',
  );
  scanner.skipSpace();
  scanner.expect(/\n|$/y, "the end of the line");
  return { line, source, name };
}

function parseSkip(scanner: Scanner): Skip | undefined {
  const line = scanner.lineAt(scanner.offset);
  if (scanner.take(/~[^\n]*/y))
    return {
      line,
      reason: 'a "~" line is run only if it is an "~ emit" right after a call',
      harmless: true,
    };
  const name = scanner.take(BUILT_IN)?.[1];
  if (!name) return undefined;
  const reason = `the built-in "${name}" is not run`;
  // `account` changes who sends the calls after it.
  return { line, reason, harmless: name !== "account" };
}
