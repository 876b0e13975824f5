import { toJsonPointer } from "../json-pointer.ts";
import type { Problem, SchemaRule } from "../problem.ts";
import { code } from "./words.ts";

/** Where a value is in its document. */
export interface Place {
  path: string;
  depth: number;
  parent?: Place;
  key?: string | number;
}

export const ROOT: Place = { path: "", depth: 0 };

export function within(parent: Place, key: string | number): Place {
  const path = parent.path + toJsonPointer([key]);
  return { path, depth: parent.depth + 1, parent, key };
}

/** What a sentence calls the value at a place. */
export function subject({ parent, key }: Place): string {
  if (!parent) return "the value";
  if (typeof key === "string") return code(key);
  return parent.parent ? `item ${key} of ${subject(parent)}` : `item ${key}`;
}

export function problemAt(
  place: Place,
  rule: SchemaRule,
  message: string,
): Problem {
  return { severity: "error", rule, path: place.path, message };
}
