import type { CodeRange } from "./spans.ts";

/** One line of a listing. A row with no number stands for omitted lines. */
export interface SourceRow {
  text: string;
  number?: number;
  /** Where `text` starts in the file. */
  offset: number;
  /** Set on a line that a tutorial's step adds among older ones. */
  added?: boolean;
}

/** The spans' lines, with their numbers in the file and no common indentation. */
export function rowsOf(text: string, spans: CodeRange[]): SourceRow[] {
  return dedent(
    joinNeighbours(text, spans).flatMap((span, index) => [
      ...(index > 0 && !span.continues ? [{ text: "", offset: 0 }] : []),
      ...linesOf(text, span),
    ]),
  );
}

function joinNeighbours(text: string, spans: CodeRange[]): CodeRange[] {
  const joined: CodeRange[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const follows = last && last.end <= span.start;
    if (follows && /^[\s,]*$/.test(text.slice(last.end, span.start))) {
      last.end = span.end;
    } else {
      joined.push({ ...span });
    }
  }
  return joined;
}

function linesOf(text: string, { start, end }: CodeRange): SourceRow[] {
  const above = text.slice(0, start).split("\n");
  // A span that starts inside a line takes that line's indentation.
  const [indent] = /^\s*/.exec(above.at(-1)!)!;
  let offset = start - indent.length;
  return (indent + text.slice(start, end).trimEnd())
    .split("\n")
    .map((line, index) => {
      const row = { text: line, number: above.length + index, offset };
      offset += line.length + 1;
      return row;
    });
}

function dedent(rows: SourceRow[]): SourceRow[] {
  const width = rows
    .map(({ text }) => text.search(/\S/))
    .filter((indent) => indent >= 0)
    .reduce((a, b) => Math.min(a, b), Infinity);
  if (width === Infinity) return rows;
  return rows.map((row) => ({
    ...row,
    text: row.text.slice(width),
    offset: row.offset + width,
  }));
}
