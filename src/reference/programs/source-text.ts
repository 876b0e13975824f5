import type { Materials } from "../format/index.ts";
import { widthIn } from "../format/encodings.ts";

/** A point between two characters of a source. */
export interface Position {
  /** Into `contents`, as JavaScript counts. */
  index: number;
  /** From 1. A line ends at LF, CR or CRLF. */
  line: number;
  /** From 1, in UTF-16 units as editors count. A byte-order mark has none. */
  column: number;
}

/** Converts between a source's byte offsets and positions in its text. */
export class SourceText {
  /** The byte offset of each index of `contents`, and of its end. */
  private readonly offsets: Uint32Array;
  private readonly lineStarts: number[];

  constructor({
    contents,
    encoding,
  }: Pick<Materials.Source, "contents" | "encoding">) {
    this.offsets = byteOffsets(contents, encoding ?? "utf-8");
    this.lineStarts = [contents.startsWith("\uFEFF") ? 1 : 0];
    for (const end of contents.matchAll(/\r\n?|\n/g)) {
      this.lineStarts.push(end.index + end[0].length);
    }
  }

  get byteLength(): number {
    return this.offsets[this.offsets.length - 1];
  }

  /** An offset inside a character gives the start of that character. */
  positionAt(offset: number): Position {
    let index = lastAtMost(this.offsets, offset);
    // The two halves of a surrogate pair share one offset.
    if (this.offsets[index - 1] === this.offsets[index]) index--;
    const row = lastAtMost(this.lineStarts, index);
    const column = Math.max(index - this.lineStarts[row], 0) + 1;
    return { index, line: row + 1, column };
  }

  /** The byte offset of an index into `contents`. */
  offsetAt(index: number): number {
    return this.offsets[index] ?? this.byteLength;
  }
}

function byteOffsets(contents: string, encoding: string): Uint32Array {
  const width = widthIn(encoding);
  const offsets = new Uint32Array(contents.length + 1);
  let index = 0;
  let offset = 0;
  for (const char of contents) {
    offsets.fill(offset, index, index + char.length);
    index += char.length;
    offset += width(char.codePointAt(0)!);
  }
  offsets[index] = offset;
  return offsets;
}

/** Binary search of a rising list. Gives 0 if every member is greater. */
function lastAtMost(list: ArrayLike<number>, value: number): number {
  let [low, high] = [0, list.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (list[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
