import type { Span } from "../parse/index.ts";

/** New text for a stretch of the old. */
export interface Edit extends Span {
  insert: string;
}

/** Whatever no edit covers stays as it was: layout, comments and the digits of big numbers. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const chunks: string[] = [];
  const pieces: string[] = [];
  let done = 0;
  for (const { from, to, insert } of [...edits].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  )) {
    // YAML aliases let two paths lead to the same text.
    if (from < done) continue;
    pieces.push(text.slice(done, from), insert);
    done = to;
    // Short pieces take several times the memory of their text.
    if (pieces.length > 1000) chunks.push(pieces.splice(0).join(""));
  }
  return [...chunks, ...pieces, text.slice(done)].join("");
}
