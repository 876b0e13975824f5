import type { Materials } from "../format/index.ts";

/** Whether every byte of `inner` lies in `outer`. */
export function covers(
  outer: Materials.SourceRange,
  inner: Materials.SourceRange,
): boolean {
  if (outer.source.id !== inner.source.id) return false;
  const [a, b] = [bounds(outer), bounds(inner)];
  return a.start <= b.start && b.end <= a.end;
}

export function sameRange(
  a: Materials.SourceRange,
  b: Materials.SourceRange,
): boolean {
  return covers(a, b) && covers(b, a);
}

/** In bytes. `Number` reads both spellings of a value: `16` and `"0x10"`. */
export function bounds({ range }: Materials.SourceRange): {
  start: number;
  end: number;
} {
  if (!range) return { start: 0, end: Infinity };
  const start = Number(range.offset);
  return { start, end: start + Number(range.length) };
}
