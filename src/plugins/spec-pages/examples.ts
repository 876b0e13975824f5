import { isDeepStrictEqual } from "node:util";
import { isSeq, parseDocument, stringify, type Node } from "yaml";
import type { SchemaFile } from "../schemas/read-schemas.ts";

export interface SchemaExample {
  /** YAML, as its author wrote it. */
  text: string;
  line: number;
  title?: string;
  state?: string;
}

const CAPTION = /^\s*#\s*(.*?)(?:\s*\[state: ([^\]]+)\])?\s*$/;

/** A schema's `examples`, each with the comment above it as its caption. */
export function examplesOf({ text, schema }: SchemaFile): SchemaExample[] {
  const list = parseDocument(text).get("examples");
  if (!isSeq<Node>(list)) return [];
  return list.items.map((item, index) => {
    const [start, end] = item.range!;
    const lines = text.slice(0, start).split("\n");
    const dash = lines.findLastIndex((line) => /^\s*-(\s|$)/.test(line));
    const caption = list.flow ? null : CAPTION.exec(lines[dash - 1]);
    const indent = new RegExp(`^ {0,${lines.at(-1)!.length}}`, "gm");
    const written = text.slice(start, end).replace(indent, "").trimEnd();
    const value = (schema.examples as unknown[])[index];
    return {
      text: standsAlone(written, value) ? written : stringify(value).trimEnd(),
      line: lines.length,
      title: caption?.[1],
      state: caption?.[2],
    };
  });
}

/** Text cut from a file can change its meaning, as when it uses an alias. */
function standsAlone(text: string, value: unknown): boolean {
  try {
    const document = parseDocument(text);
    return !document.errors.length && isDeepStrictEqual(document.toJS(), value);
  } catch {
    return false;
  }
}
