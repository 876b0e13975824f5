import type { ParsedText, Span } from "../parse/index.ts";
import { meantAsJson } from "../parse/json.ts";
import { findOutline } from "../parse/outline.ts";
import { findOffsets } from "../parse/scan.ts";
import { parseYaml } from "../parse/yaml.ts";

export type Locator = Pick<ParsedText, "locate">;

/**
 * Finds the given paths in text that is known to be well formed. An outline of large
 * JSON would take too much memory, so there an object's span is only its brace.
 */
export function locatorOf(text: string, paths: string[]): Locator {
  if (paths.length > 0 && !meantAsJson(text)) {
    const { outline } = parseYaml(text, () => {});
    return { locate: (path) => findOutline(outline, path) };
  }
  const offsets = paths.length > 0 ? findOffsets(text, paths) : [];
  const starts = new Map(paths.map((path, index) => [path, offsets[index]]));
  return { locate: (path) => memberAt(text, starts.get(path)!) };
}

function memberAt(text: string, start: number): Span & { key?: Span } {
  const member = /(?:("(?:[^"\\]|\\.)*")\s*:\s*)?("(?:[^"\\]|\\.)*"|.)/dy;
  member.lastIndex = start;
  const [, key, [from, to]] = member.exec(text)!.indices!;
  return { from, to, key: key && { from: key[0], to: key[1] } };
}

/** Gives a function for the line and column of offsets, which must come in rising order. */
export function lineCounter(
  text: string,
): (offset: number) => { line: number; column: number } {
  let [line, start, end] = [1, 0, text.indexOf("\n")];
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf("\n", start)) {
      line++;
      start = end + 1;
    }
    return { line, column: offset - start + 1 };
  };
}

/** Where the object ends whose brace is at `start`. */
export function endOfJsonObject(text: string, start: number): number {
  const token = /"(?:[^"\\]|\\.)*"|[{}]/g;
  token.lastIndex = start;
  let depth = 0;
  do {
    const [found] = token.exec(text)!;
    depth += Number(found === "{") - Number(found === "}");
  } while (depth > 0);
  return token.lastIndex;
}
