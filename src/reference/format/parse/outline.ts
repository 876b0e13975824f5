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
  /** What that key says. */
  name?: string;
  children?: TextOutline[];
  /** Whether a YAML merge key (`<<`) copies this object's members into another. */
  isMerged?: boolean;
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
    const child = childOf(node.children ?? [], key);
    if (!child) break;
    node = child;
  }
  return node;
}

/** Only a large object that is asked for a member gets an index, since each takes memory. */
const indexes = new WeakMap<TextOutline[], Map<unknown, TextOutline>>();

function childOf(
  children: TextOutline[],
  key: string,
): TextOutline | undefined {
  if (!children[0]?.key) return children[Number(key)];
  if (children.length < 32)
    return children.findLast(({ name }) => name === key);
  if (!indexes.has(children))
    indexes.set(children, new Map(children.map((each) => [each.name, each])));
  return indexes.get(children)!.get(key);
}

/** The JSON Pointer of the innermost value whose text, or key, holds an offset. */
export function pathAt(root: TextOutline, offset: number): string {
  for (const [index, child] of root.children?.entries() ?? []) {
    if ((child.key ?? child).from <= offset && offset < child.to) {
      return toJsonPointer([child.name ?? index]) + pathAt(child, offset);
    }
  }
  return "";
}
