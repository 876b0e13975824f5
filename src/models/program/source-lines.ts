import type { ColorRun } from "../colors/runs.ts";

/** A run of one colour, by its indexes into the source. */
export interface ColoredRun {
  start: number;
  end: number;
  color?: string;
}

/** Splits a source into lines of coloured pieces. Line ends and indexes stay as they are. */
export function linesOf(contents: string, colors: ColorRun[]): ColoredRun[][] {
  const lines: ColoredRun[][] = [[]];
  let start = 0;
  for (const [length, color] of colors) {
    const run = contents.slice(start, start + length);
    for (const [text] of run.matchAll(/[\r\n]|[^\S\r\n]+|\S+/g)) {
      const end = start + text.length;
      if (!/[\r\n]/.test(text)) lines.at(-1)!.push({ start, end, color });
      else if (text + contents[end] !== "\r\n") lines.push([]);
      start = end;
    }
  }
  if (lines.length > 1 && lines.at(-1)!.length === 0) lines.pop();
  return lines;
}

/** Cuts pieces wherever a span begins or ends inside one. */
export function cutAt(
  pieces: ColoredRun[],
  spans: { start: number; end: number }[],
): ColoredRun[] {
  const edges = spans.flatMap(({ start, end }) => [start, end]);
  return pieces.flatMap(({ start, end, color }) => {
    const inside = new Set(edges.filter((at) => start < at && at < end));
    const cuts = [start, ...[...inside].sort((a, b) => a - b), end];
    return cuts.slice(1).map((to, at) => ({ start: cuts[at], end: to, color }));
  });
}
