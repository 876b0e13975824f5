import { termsOf } from "./terms.ts";

const LENGTH = 170;
const LEAD = 40;

export interface ExcerptPiece {
  text: string;
  marked: boolean;
}

/** Cuts text into words and what is between them, and marks the words that matched. */
export function piecesOf(text: string, terms: string[]): ExcerptPiece[] {
  return text.split(/([~$]?[\p{L}\p{N}]+)/u).map((piece, index) => ({
    text: piece,
    marked:
      index % 2 === 1 && termsOf(piece).some((term) => terms.includes(term)),
  }));
}

/** A line or two of the text, from just before its first match. */
export function excerptOf(text: string, terms: string[]): string {
  let match = 0;
  for (const piece of piecesOf(text, terms)) {
    if (piece.marked) break;
    match += piece.text.length;
  }
  const nearStart = match === text.length || match < 2 * LEAD;
  const start = nearStart ? 0 : text.lastIndexOf(" ", match - LEAD) + 1;
  const space = text.indexOf(
    " ",
    Math.max(start + LENGTH, nearStart ? 0 : match),
  );
  const end = space < 0 ? text.length : space;
  return `${start > 0 ? "… " : ""}${text.slice(start, end)}${space < 0 ? "" : " …"}`;
}
