import { tidyText, meantAsJson, outlineJson } from "./json.ts";
import { findOutline, pathAt, type TextOutline, type Span } from "./outline.ts";
import { TextError } from "./syntax-error.ts";
import { parseYaml } from "./yaml.ts";

export { TextError, type Span };

export type Syntax = "json" | "yaml";

export interface ParsedText {
  value: unknown;
  syntax: Syntax;
  /** Where the value at a JSON Pointer stands, or the nearest one around it. */
  locate(path: string): Span & { key?: Span };
  /** The JSON Pointer of the innermost value at an offset in the text. */
  pathAt(offset: number): string;
  /** The text that the offsets are of. */
  text: string;
}

/** Reads JSON or YAML, and keeps the places of its values. Throws a `TextError`. */
export function parseText(written: string): ParsedText {
  const text = tidyText(written);
  if (text.trim() === "")
    throw new TextError("there is nothing here yet", 0, "empty-input");
  try {
    const outline = outlineJson(text);
    return parsed(text, "json", JSON.parse(text), outline);
  } catch (error) {
    if (meantAsJson(text)) throw error;
    const { value, outline } = parseYaml(text, (_name, _path, offset) => {
      throw new TextError(
        "the keys of a map must be unique: keep one of the two",
        offset,
      );
    });
    return parsed(text, "yaml", value, outline);
  }
}

function parsed(
  text: string,
  syntax: Syntax,
  value: unknown,
  outline: TextOutline,
): ParsedText {
  return {
    value,
    syntax,
    text,
    locate(path) {
      const { from, to, key } = findOutline(outline, path);
      return { from, to, key };
    },
    pathAt: (offset) => pathAt(outline, offset),
  };
}

/** Lines and columns count from 1. */
export function lineAndColumn(
  text: string,
  offset: number,
): { line: number; column: number } {
  const lines = text
    .replace(/\r(?!\n)/g, "\n")
    .slice(0, offset)
    .split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
