import type { Materials } from "ethdebug-handbook/format";
import type { Span } from "../language/syntax.ts";
import { SOURCE_ID } from "./compilation.ts";

export type RangeOf = (span: Span) => Materials.SourceRange;

/** The parser counts UTF-16 units, and the format counts the file's bytes. */
export function rangesIn(contents: string): RangeOf {
  const encoder = new TextEncoder();
  const offsets = [0];
  for (const character of contents) {
    const index = offsets.length - 1;
    const bytes = encoder.encode(character).length;
    // A character may take two units. No span ends between them.
    offsets[index + character.length] = offsets[index] + bytes;
  }
  return ({ start, end }) => ({
    source: { id: SOURCE_ID },
    range: { offset: offsets[start], length: offsets[end] - offsets[start] },
  });
}
