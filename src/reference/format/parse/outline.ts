import { fromJsonPointer, toJsonPointer } from "../json-pointer.ts";

/** A stretch of text, in UTF-16 code units as editors count them. */
export interface Span {
  from: number;
  to: number;
}

/** Where a value and its parts stand in the text, whatever the syntax. */
export interface TextOutline extends Span {
  /** The key that leads to this value, if it is a member of an object. */
  key?: Span;
  children?: Map<string, TextOutline>;
}

/** Hears of a key that its object already has. `path` holds only during the call. */
export type OnRepeat = (
  name: string,
  path: () => string,
  offset: number,
) => void;

/** The value at a JSON Pointer or, if it is missing, the nearest one around it. */
export function findOutline(root: TextOutline, path: string): TextOutline {
  let node = root;
  for (const key of fromJsonPointer(path)) {
    const child = node.children?.get(key);
    if (!child) break;
    node = child;
  }
  return node;
}

/** The JSON Pointer of the innermost value whose text, or key, holds an offset. */
export function pathAt(root: TextOutline, offset: number): string {
  for (const [key, child] of root.children ?? []) {
    if ((child.key ?? child).from <= offset && offset < child.to) {
      return toJsonPointer([key]) + pathAt(child, offset);
    }
  }
  return "";
}
