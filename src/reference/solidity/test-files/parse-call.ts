import { parseEvents } from "./parse-events.ts";
import { NO_WORDS, parseWords } from "./parse-words.ts";
import type { Scanner } from "./scanner.ts";
import type { CallLine, CallOutcome } from "./syntax.ts";

export const CALL_START = /[\w$]+ *\(|\( *\)/y;

/** `SIGNATURE[, N wei|ether][: ARGUMENTS] -> [RESULTS | FAILURE[, DATA]]`, and its events. */
export function parseCall(scanner: Scanner): CallLine {
  const line = scanner.lineAt(scanner.offset);
  const subject = parseSignature(scanner);
  const value = scanner.takeComma() ? parseAmount(scanner) : 0n;
  const hasArguments = scanner.takeAhead(/:/y) && !scanner.peek(/\s*->/y);
  const words = hasArguments ? parseWords(scanner) : NO_WORDS;
  const hasArrow = scanner.takeAhead(/->/y) !== null;
  const from = scanner.offset;
  const firstComment = scanner.comments.length;
  const expected: CallOutcome = hasArrow
    ? parseOutcome(scanner)
    : { failed: false, data: "0x" };
  const events = parseEvents(scanner, parseSignature);
  return {
    kind: "call",
    line,
    lastLine: scanner.lineAt(scanner.offset),
    subject,
    value,
    arguments: words.data,
    decimals: words.decimals,
    expected,
    events,
    hasArrow,
    answer: { from, to: scanner.offset },
    comments: scanner.comments.slice(firstComment),
  };
}

function parseSignature(scanner: Scanner): string {
  const start = scanner.offset;
  let signature = scanner.take(/[\w$]* *\(/y)![0];
  for (let depth = 1; depth > 0;) {
    signature += scanner.take(/[\w$.,[\] ]*/y)![0];
    const comma = /, *$/.exec(signature);
    if (comma && scanner.peek(/\)/y)) {
      scanner.offset -= comma[0].length - 1;
      scanner.refuseTrailingComma();
    }
    const [bracket] = scanner.expect(/[()]/y, 'a type or ")"');
    signature += bracket;
    depth += bracket === "(" ? 1 : -1;
  }
  if (/[(,] *\d/.test(signature))
    scanner.fail(
      'the brackets hold types, and values follow a colon: "f(uint256): 3"',
      start,
    );
  // A library's signatures do have spaces, as in `f(uint256[] storage)`.
  signature = signature.replace(/ +/g, " ").replace(/ ?([(),]) ?/g, "$1");
  return signature.startsWith("constructor(") ? "constructor()" : signature;
}

function parseAmount(scanner: Scanner): bigint {
  scanner.skipSpace();
  if (scanner.peek(/\d+\.\d+ *(wei|ether)\b/y))
    scanner.fail(
      "an amount is a whole number: write it in wei, of which an ether has 10^18",
    );
  const [, amount, unit] = scanner.expect(
    /(\d+) *(wei|ether)\b/y,
    'an amount such as "5 wei" or "1 ether" (arguments follow a colon)',
  );
  return BigInt(amount) * (unit === "ether" ? 10n ** 18n : 1n);
}

/** The first value may stand on a later line, where it cannot be taken for another test. */
const VALUE_AHEAD =
  /(?=-?\d+(?![\w./:-])|-?\d+\.\d|0x[\da-fA-F]+\b(?![./:])|"|hex"|(true|false)\b(?![.(:])|(left|right)\((-?\d|"|hex"|true|false))/y;

function parseOutcome(scanner: Scanner): CallOutcome {
  if (scanner.takeAhead(/FAILURE\b/y)) {
    const words = scanner.takeComma() ? parseWords(scanner) : NO_WORDS;
    return { failed: true, ...words };
  }
  const hasValues =
    scanner.peek(/[^\S\n]*[^\s#]/y) ?? scanner.takeAhead(VALUE_AHEAD);
  return { failed: false, ...(hasValues ? parseWords(scanner) : NO_WORDS) };
}
