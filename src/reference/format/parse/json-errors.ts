// Says what is wrong at the place where a text stops being JSON.
import { printParseErrorCode, type ParseErrorCode } from "jsonc-parser";
import { findOddCharacter, type OddCharacter } from "./odd-characters.ts";
import { oddError, TextError } from "./syntax-error.ts";

const MESSAGES: Record<string, string> = {
  InvalidSymbol: "this is not JSON: strings and keys need double quotes",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected `:` after the key",
  CommaExpected: "expected `,`",
  CloseBraceExpected: "an object is not closed: expected `}`",
  CloseBracketExpected: "a list is not closed: expected `]`",
  EndOfFileExpected: "there is more text after the end of the value",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a string is not closed",
  InvalidCharacter: "a control character in a string must be escaped",
  InvalidEscapeCharacter: "this string has an unknown escape",
};

/** How far from the place of a fault its cause is looked for. */
const REACH = 1000;

/** Gives the parser's `onError`, which throws a `TextError`. */
export function failIn(text: string) {
  return (code: ParseErrorCode, offset: number, length: number): never => {
    const name = printParseErrorCode(code);
    const odd = oddCause(name, text, offset, length);
    if (odd) throw oddError(odd);
    const slip = commonSlip(text, offset);
    if (slip) throw slip;
    const message = MESSAGES[name] ?? "this is not valid JSON";
    // A last token that closes something is in the wrong place, not unfinished.
    const closes = length === 1 && "]}".includes(text[offset]);
    const isLast = text.slice(offset + length).trim() === "";
    const isExtra = ["EndOfFileExpected", "InvalidCommentToken"].includes(name);
    if (!isLast || closes || isExtra) throw new TextError(message, offset);
    const lack =
      name.includes("Close") || name.includes("EndOfString")
        ? `: ${message}`
        : " in the middle of a value";
    throw new TextError(`the text is truncated${lack}`, offset, "cut-off");
  };
}

/** Strings and comments may hold any character, so not every odd one is to blame. */
function oddCause(
  fault: string,
  text: string,
  offset: number,
  length: number,
): OddCharacter | undefined {
  const end = offset + length;
  if (fault === "UnexpectedEndOfString") return closingQuote(text, offset, end);
  if (fault === "InvalidNumberFormat" || fault === "UnexpectedEndOfNumber")
    return findOddCharacter(text, offset, end + 1);
  if (/["/#']/.test(text.charAt(offset))) return undefined;
  // A string that was closed wrongly runs on to the opening quote of the next.
  const ranOn =
    text[offset - 1] === '"' &&
    closingQuote(text, text.lastIndexOf('"', offset - 2), offset);
  return ranOn || findOddCharacter(text, offset, end);
}

/** A typographic quote in a string, where the string seems to be over. */
function closingQuote(
  text: string,
  from: number,
  to: number,
): OddCharacter | undefined {
  const string = text.slice(from, Math.min(to, from + REACH));
  const index = string.search(/[“”„‟«»″](?=\s*([,:\]}]|$))/);
  return index < 0 ? undefined : findOddCharacter(text, from + index, to);
}

/** What JavaScript and YAML allow, and JSON does not. */
function commonSlip(text: string, offset: number): TextError | undefined {
  const start = Math.max(0, offset - REACH);
  const before = text.slice(start, offset).trimEnd();
  const sign = text.charAt(offset);
  const trailing =
    "JSON allows no trailing comma after the last item: remove the comma";
  const slip = (message: string, at = offset) => new TextError(message, at);
  if (before.endsWith(",") && /[\]}]/.test(sign))
    return slip(trailing, start + before.length - 1);
  if (sign === "," && /[[{,]$/.test(before))
    return slip("no item comes before this comma: remove the comma");
  if (sign === "," && /[\]}]$/.test(before) && !text.slice(offset + 1).trim())
    return slip(trailing);
  if (sign === "'")
    return slip("JSON has no single quotes (`'`): use double quotes");
  if (sign === "#") return slip(MESSAGES.InvalidCommentToken);
  if (before.endsWith("0") && sign === "x")
    return slip("JSON numbers are decimal: put hex in double quotes");
  return undefined;
}
