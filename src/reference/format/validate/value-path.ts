import { toJsonPointer } from "../json-pointer.ts";
import type { Problem, SchemaRule } from "../problem.ts";
import { code } from "../wording.ts";

/** Where a value is in its document. */
export interface ValuePath {
  path: string;
  depth: number;
  parent?: ValuePath;
  key?: string | number;
}

export const ROOT: ValuePath = { path: "", depth: 0 };

export function within(parent: ValuePath, key: string | number): ValuePath {
  const path = parent.path + toJsonPointer([key]);
  return { path, depth: parent.depth + 1, parent, key };
}

/** What a sentence calls the value at a place. */
export function subject({ parent, key }: ValuePath): string {
  if (!parent) return "the value";
  if (typeof key === "string") return code(key);
  return parent.parent ? `item ${key} of ${subject(parent)}` : `item ${key}`;
}

export function problemAt(
  place: ValuePath,
  rule: SchemaRule,
  message: string,
): Problem {
  return { severity: "error", rule, path: place.path, message };
}
