import { explainCharacter, type OddCharacter } from "./odd-characters.ts";

/** Parsers recurse, so nesting is refused long before the call stack would end. */
export const MAX_TEXT_DEPTH = 400;

export type TextFault =
  | "empty-input"
  | "cut-off"
  | "syntax-error"
  | "too-deep"
  | "too-large"
  | "unsafe-integer"
  | "cyclic-value";

/** Text that is neither JSON nor YAML. */
export class TextError extends Error {
  override name = "TextError";

  constructor(
    message: string,
    readonly offset: number,
    readonly fault: TextFault = "syntax-error",
  ) {
    super(message);
  }
}

export function tooDeep(offset: number): TextError {
  return new TextError(
    `values are nested more than ${MAX_TEXT_DEPTH} levels deep`,
    offset,
    "too-deep",
  );
}

export function oddError(odd: OddCharacter): TextError {
  return new TextError(`this is ${explainCharacter(odd)}`, odd.offset);
}
