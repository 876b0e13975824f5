import { positionOf, type Place } from "./place.ts";

export type ErrorCode =
  | "unknown-variable"
  | "unknown-region"
  | "unknown-template"
  | "no-such-property"
  | "circular-reference"
  | "bytes-expected"
  | "out-of-range"
  | "division-by-zero"
  | "stack-underflow"
  | "limit-exceeded"
  | "invalid-pointer";

/** Why a pointer has no meaning in a state. Branch on `code`: the words may change. */
export class PointerError extends Error {
  override name = "PointerError";
  /** A JSON Pointer to the part at fault. */
  readonly path: string;
  /** The given template that `path` leads into, if not into the pointer. */
  readonly template?: string;
  /** The handbook's route for the rule that was broken. */
  readonly docs: string;

  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    place: Place,
  ) {
    const { path, template } = positionOf(place);
    const within =
      template === undefined ? "the pointer" : `template \`${template}\``;
    const shown = path.length > 200 ? `…${path.slice(-200)}` : path;
    super(`${reason} (at ${shown || "the top"} of ${within})`);
    this.path = path;
    this.template = template;
    this.docs = `/docs/implementation-guides/pointers/limits-and-errors#${code}`;
  }
}

/** Most material in circulation predates draft.2, so an old spelling gets a hint. */
export function spellingHint(name: string): string {
  const term =
    /^\$(this|wordsized?|sized\d+|sum|difference|product|quotient|remainder|read|concat|keccak256)$/;
  if (!term.test(name)) return "";
  return `: \`${name}\` became \`~${name.slice(1)}\` in draft.2`;
}

// The evaluator leaves validation to `validate`, and checks only as much as it
// takes to name the place of a malformed part instead of crashing on it.

export function requireObject(value: unknown, place: Place): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value))
    return;
  throw new PointerError("invalid-pointer", "an object is needed here", place);
}

export function requireList(
  value: unknown,
  place: Place,
  length?: number,
): void {
  if (Array.isArray(value) && (length === undefined || value.length === length))
    return;
  const wanted = length === undefined ? "a list" : `a list of ${length}`;
  throw new PointerError("invalid-pointer", `${wanted} is needed here`, place);
}
