import type { Span } from "../parse/index.ts";
import { meantAsJson } from "../parse/json.ts";
import { findOutline, type TextOutline } from "../parse/outline.ts";
import { findOffsets, scan } from "../parse/scan.ts";
import { outlineYaml } from "../parse/yaml.ts";

export interface Locator {
  locate(path: string): TextOutline;
}

/** A text that is known to be well formed, and its value. */
export interface Source {
  text: string;
  value: unknown;
  /** Only YAML comes with one. */
  outline?: TextOutline;
}

/**
 * Finds the given paths. An outline of large JSON would take too much memory,
 * so there an object's span is only its brace.
 */
export function locatorOf(
  { text, outline }: Omit<Source, "value">,
  paths: string[],
): Locator {
  if (paths.length > 0 && !meantAsJson(text)) {
    const root = outline ?? outlineYaml(text);
    return { locate: (path) => findOutline(root, path) };
  }
  const offsets = paths.length > 0 ? findOffsets(text, paths) : [];
  const starts = new Map(paths.map((path, index) => [path, offsets[index]]));
  return { locate: (path) => memberAt(text, starts.get(path)!) };
}

type MemberVisitor = (
  holder: unknown,
  key: string,
  place: () => TextOutline,
) => void;

const memberOf = (holder: unknown, key: string | number): unknown =>
  (holder as Record<string, unknown> | undefined)?.[key];

/** Visits each member and item as it is written, with the part of the value that holds it. */
export function forEachMember(
  { text, value, outline }: Source,
  visit: MemberVisitor,
): void {
  if (!meantAsJson(text)) {
    const root = outline ?? outlineYaml(text);
    visit(undefined, "", () => root);
    return visitOutline(root, value, visit);
  }
  const holders = [value];
  scan(text, (keys, offset) => {
    const depth = keys.length - 1;
    holders[depth + 1] = memberOf(holders[depth], keys[depth]);
    visit(holders[depth], String(keys[depth]), () => memberAt(text, offset));
  });
}

function visitOutline(
  { children }: TextOutline,
  value: unknown,
  visit: MemberVisitor,
): void {
  children?.forEach((child, index) => {
    const key = child.name ?? String(index);
    visit(value, key, () => child);
    visitOutline(child, memberOf(value, key), visit);
  });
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
