import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import type { Position } from "../../reference/pointers/index.ts";
import type { TextName } from "./work.ts";

export interface TextPath {
  text: TextName;
  path: string;
}

export function toTextPath({ template, path }: Position): TextPath {
  return template === undefined
    ? { text: "pointer", path }
    : { text: "templates", path: toJsonPointer([template]) + path };
}
