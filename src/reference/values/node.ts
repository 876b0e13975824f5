import type { Pointer, Type, Value } from "../format/index.ts";

/** A decoded value, or a part of one. It is plain JSON, so it can leave a worker. */
export interface ValueNode {
  /** The way here from the variable. The same part has the same id at every step. */
  id: string;
  /** A variable's or member's name, an item's index, or an entry's key. */
  label: string;
  /** What the value is underneath: references and aliases are followed. */
  type?: Type;
  /** The type as it was declared, for people: `Cents`, `uint8[3]`. */
  typeName: string;
  /** Where the declared type was defined, if it says. */
  definition?: Type.Definition;
  /** Finds this part on its own, given the resources' templates. */
  pointer?: Pointer;
  /** The regions that were read, those of lengths and addresses too. */
  regions: ValueRegion[];
  /** What the bytes mean. Collections and bad bytes have no value. */
  value?: string | boolean;
  /** The raw bytes, in hex. */
  bytes?: string;
  /** Why the value is missing, or not to be trusted. */
  problem?: string;
  children?: ValueNode[];
  /** Present if `children` or `bytes` is only a part of the whole. */
  page?: Page;
}

/** A region with numbers for its properties. It is a valid pointer, too. */
export interface ValueRegion {
  name?: string;
  location: Pointer.Location;
  slot?: Value;
  /** For a virtual region, its computed bytes, written out. */
  expression?: Pointer.Expression;
  offset: Value;
  length: Value;
}

/** Counts children or bytes. A bad length can be near 2^256, hence the decimal strings. */
export interface Page {
  start: string;
  total: string;
  /** How many are here: 0 if the node is still to be opened. */
  shown: number;
  /** How many a full page holds. */
  size: number;
}

/** What decoding adds to a node, beyond its names and its place. */
export type Content = Partial<
  Pick<
    ValueNode,
    "value" | "bytes" | "problem" | "children" | "page" | "regions"
  >
>;

/** A fault in the debug data or the bytes. It spoils one node, and not its siblings. */
export class Undecodable extends Error {}

/** The problems of a node and of all below it. */
export function problemsIn({ problem, children = [] }: ValueNode): string[] {
  return [...(problem ? [problem] : []), ...children.flatMap(problemsIn)];
}

/** The nodes in a tree that hold only a page of their value. */
export function truncatedIn(node: ValueNode): ValueNode[] {
  const below = (node.children ?? []).flatMap(truncatedIn);
  return node.page ? [node, ...below] : below;
}
