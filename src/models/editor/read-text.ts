// From what a reader typed to a value, and from a fault in that value back to the text.
import { oddCauseOf } from "../../reference/format/odd-causes.ts";
import {
  TextError,
  type ParsedText,
  type Span,
} from "../../reference/format/parse/index.ts";
import { figure } from "../../reference/format/wording.ts";
import { parseExactly } from "./parse-exactly.ts";

/** Beyond this, parsing at each keystroke would be felt. */
export const MAX_TEXT_LENGTH = 500_000;

/** More than this would bury the editor. */
export const MAX_FAULTS = 20;

/** What is wrong with a value, and where, as a JSON Pointer. */
export interface Fault {
  path: string;
  message: string;
  /** Set if the value can be evaluated all the same. */
  severity?: "warning";
}

/** A problem at a stretch of an editor's text. */
export interface Underline extends Span {
  severity: "error" | "warning";
  message: string;
}

/** It has one of the two. */
export interface Reading {
  parsed?: ParsedText;
  fault?: Underline;
}

export function readEditorText(text: string, parse = parseExactly): Reading {
  const fault = (message: string, from: number): Reading => ({
    fault: { severity: "error", message, from, to: from + 1 },
  });
  if (text.length > MAX_TEXT_LENGTH)
    return fault(
      `the text is longer than ${figure(MAX_TEXT_LENGTH)} characters`,
      0,
    );
  try {
    return { parsed: parse(text) };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return fault(
      error.message,
      Math.max(0, Math.min(error.offset, text.length - 1)),
    );
  }
}

/** A value's text, with its key. */
export function spanOf(parsed: ParsedText, path: string): Span {
  const { from, to, key } = parsed.locate(path);
  return { from: key?.from ?? from, to };
}

/** The text's own fault if it has one, or else those that were found in its value. */
export function underline(
  { parsed, fault }: Reading,
  faults: Fault[] = [],
): Underline[] {
  if (fault) return [fault];
  return faults.map(({ path, message, severity }) => ({
    ...spanOf(parsed!, path),
    severity: severity ?? "error",
    message,
    ...atOddCause(parsed!, { path, message }),
  }));
}

/** If an odd character is the likely cause of a fault, its place and a message that names it. */
export function atOddCause(
  parsed: ParsedText,
  fault: Omit<Fault, "severity">,
): (Span & { message: string }) | undefined {
  const cause = oddCauseOf(parsed.value, fault);
  if (!cause) return undefined;
  const { from, to } = spanOf(parsed, cause.path);
  const at = cause.offsetFrom(parsed.text, from) ?? to;
  // An invisible character has no width, so the line goes on to the end of the value.
  return { from: at < to ? at : from, to, message: cause.message };
}
