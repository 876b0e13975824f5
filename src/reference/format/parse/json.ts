import { printParseErrorCode, visit, type ParseErrorCode } from "jsonc-parser";
import type { Span, TextOutline } from "./outline.ts";
import { MAX_TEXT_DEPTH, TextError, tooDeep } from "./syntax-error.ts";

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

/** Finds where each value stands. Throws a `TextError` at the first fault. */
export function outlineJson(text: string): TextOutline {
  const open: TextOutline[] = [
    { from: 0, to: text.length, children: new Map() },
  ];
  let member: { name: string; key: Span } | undefined;

  const add = (node: TextOutline): void => {
    const siblings = open.at(-1)!.children!;
    siblings.set(member?.name ?? String(siblings.size), node);
    node.key = member?.key;
    member = undefined;
  };
  const begin = (from: number): void => {
    if (open.length > MAX_TEXT_DEPTH) throw tooDeep(from);
    const node = { from, to: from, children: new Map() };
    add(node);
    open.push(node);
  };
  const end = (offset: number): void => {
    open.pop()!.to = offset + 1;
  };

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name, from, length) =>
        void (member = { name, key: { from, to: from + length } }),
      onLiteralValue: (_value, from, length) =>
        add({ from, to: from + length }),
      onError: failIn(text),
    },
    { disallowComments: true },
  );
  return open[0].children!.get("0")!;
}

/** Throws a `TextError` at the first fault, and keeps nothing of what it reads. */
export function requireJson(text: string): void {
  visit(text, { onError: failIn(text) }, { disallowComments: true });
}

function failIn(text: string) {
  return (code: ParseErrorCode, offset: number, length: number): never => {
    const name = printParseErrorCode(code);
    const message =
      commonSlip(text, offset) ?? MESSAGES[name] ?? "this is not valid JSON";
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

/** What JavaScript and YAML allow, and JSON does not. */
function commonSlip(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 1000), offset).trimEnd();
  if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset)))
    return "JSON allows no comma after the last item: remove the comma before this";
  if (before.endsWith("0") && text[offset] === "x")
    return "JSON numbers are decimal: put hex in double quotes";
  return undefined;
}

/** YAML would accept much broken JSON, and read it as something else. It has no `//` or `/*` comments either. */
export const meantAsJson = (text: string): boolean =>
  /^(\[\s*)*(\{\s*("|\/[/*]|$)|\/[/*]|$)/.test(text.trimStart().slice(0, 2000));

/**
 * `solcjs --standard-json` prints lines that start with `>>>` before its JSON.
 * They become spaces, and a lone carriage return becomes a line feed, so that
 * all offsets stay as they are in the file.
 */
export function tidyText(text: string): string {
  return text
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^\s*(>>> .*(\r?\n|$)){1,20}/, (banner) =>
      banner.replace(/[^\n]/g, " "),
    );
}
