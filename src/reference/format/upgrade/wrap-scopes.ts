// Keeps a scope's meaning when its members lose their order. The outer variable
// gets a second name, in a scope around it, which no member shadows:
//
//   { define: { b: a, a: 2 }, in: P }
//   { define: { a-outer: a }, in: { define: { b: a-outer, a: 2 }, in: P } }
import type { Span } from "../parse/index.ts";
import { meantAsJson } from "../parse/json.ts";
import type { Edit } from "./edits.ts";
import {
  endOfJsonObject,
  locatorOf,
  type Locator,
  type Source,
} from "./places.ts";
import type { Shadowing } from "./shadowing.ts";

/** Text is only ever added. A scope that cannot be edited safely is left out. */
export function wrapScopes(shadowings: Shadowing[], source: Source): Edit[] {
  const { text } = source;
  const parts = shadowings.flatMap(({ scope, uses }) => [scope, ...uses]);
  const paths = parts.map(({ path }) => path);
  const places = locatorOf(source, paths);
  const isJson = meantAsJson(text);
  const suffix = unusedSuffix(text);
  let blocks: Span[] = [];

  return shadowings.flatMap((shadowing) => {
    if (!isJson && isShared(shadowing, text, places)) return [];
    const { scope, uses } = shadowing;
    const { from, to } = places.locate(scope.path);
    const spell = isJson ? JSON.stringify : yamlScalar;
    const members = [...new Set(uses.map((use) => use.text!))].map(
      (name) => `${spell(name + suffix)}: ${spell(name)}`,
    );
    const renames = uses.map(({ path }) =>
      insertAt(endOfName(places.locate(path), text), suffix),
    );
    if (text[from] === "{") {
      const opening = `{ ${spell("define")}: { ${members.join(", ")} }, ${spell("in")}: `;
      const end = isJson ? endOfJsonObject(text, from) : to;
      return [insertAt(from, opening), ...renames, insertAt(end, " }")];
    }
    blocks = blocks.filter((outer) => outer.from < from && from < outer.to);
    const wrapper = wrapBlock({ from, to }, members, blocks.length, text);
    blocks.push({ from, to });
    return [...wrapper, ...renames];
  });
}

const insertAt = (at: number, insert: string): Edit => ({
  from: at,
  to: at,
  insert,
});

/** Through a YAML anchor, alias or merge key, an edit would show in other places too. */
function isShared(
  { scope, uses }: Shadowing,
  text: string,
  places: Locator,
): boolean {
  const { key, from, to } = places.locate(scope.get("define")!.path);
  const isAlias = ({ path }: { path: string }): boolean =>
    text[places.locate(path).from] === "*";
  const hasAnchor = /[\s[{,:]&\S/.test(text.slice(key?.to ?? from, to));
  // A map that merges this one would get the members of the wrapper instead.
  const { isMerged = false } = places.locate(scope.path);
  return hasAnchor || isMerged || uses.some(isAlias);
}

/** If the text has it nowhere, no name that ends in it can be taken. */
function unusedSuffix(text: string): string {
  const taken = text.matchAll(/-outer(_*)/g);
  let length = 0;
  for (const [, marks] of taken) length = Math.max(length, marks.length + 1);
  return `-outer${"_".repeat(length)}`;
}

function yamlScalar(name: string): string {
  const isPlain = /^(?!(null|true|false)$)[a-z_][\w-]*$/i.test(name);
  return isPlain ? name : JSON.stringify(name);
}

function endOfName({ from, to }: Span, text: string): number {
  return from + text.slice(from, to).replace(/["']?\s*$/, "").length;
}

/** Indents a YAML block under a new `in`. Each wrapper around it indents it too. */
function wrapBlock(
  { from, to }: Span,
  members: string[],
  wrappersAround: number,
  text: string,
): Edit[] {
  const column = from - text.lastIndexOf("\n", from) - 1 + 2 * wrappersAround;
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const lines = ["define:", ...members.map((each) => `  ${each}`), "in:", "  "];
  const indents = [...text.slice(from, to).matchAll(/\n(?=.)/g)].map(
    ({ index }) => insertAt(from + index + 1, "  "),
  );
  return [insertAt(from, lines.join(lineEnd + " ".repeat(column))), ...indents];
}
