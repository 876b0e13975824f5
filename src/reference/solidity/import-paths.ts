// How solc gets from an `import` to the name of a source.

export interface ImportStatement {
  /** As it is written between the quotes. */
  path: string;
  /** Where the statement starts. Both count from 1. */
  line: number;
  column: number;
}

/** `context:prefix=target` replaces `prefix` in the imports of sources whose names start with `context`. */
export interface Remapping {
  context: string;
  prefix: string;
  target: string;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|[\w$]+|[{}();]/g;

/** Words, strings and brackets. Comments are left out, since they may hold anything. */
export function tokensOf(text: string): RegExpExecArray[] {
  return [...text.matchAll(TOKEN)].filter(([token]) => token[0] !== "/");
}

/** The imports of a source whose lines end in `\n`. Syntax errors are left for solc to report. */
export function importsOf(text: string): ImportStatement[] {
  const imports: ImportStatement[] = [];
  let depth = 0;
  let start: number | undefined;
  for (const { 0: token, index } of tokensOf(text)) {
    if (token === "{") depth++;
    else if (token === "}") depth--;
    // In inline assembly, `import` is an ordinary name.
    else if (token === "import" && depth === 0) start = index;
    else if (token === ";") start = undefined;
    else if (start !== undefined && /^(["']).+\1$/s.test(token)) {
      const before = text.slice(0, start).split("\n");
      const column = before.at(-1)!.length + 1;
      imports.push({ path: unquoted(token), line: before.length, column });
      start = undefined;
    }
  }
  return imports;
}

function unquoted(literal: string): string {
  const characters = (escape: string): string =>
    escape[1] === "u"
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : escape[1] === "x"
        ? new TextDecoder().decode(
            Uint8Array.from(escape.split("\\x").slice(1), (digits) =>
              parseInt(digits, 16),
            ),
          )
        : escape[1].replace("\n", "");
  return literal
    .slice(1, -1)
    .replace(/\\u[\da-f]{4}|(?:\\x[\da-f]{2})+|\\[^]/gi, characters);
}

export function isRelative(path: string): boolean {
  return /^\.\.?(\/|$)/.test(path);
}

/** The name that an import asks for, before remapping. A `..` that would leave the top folder is dropped. */
export function requestedName(path: string, importer: string): string {
  if (!isRelative(path)) return path;
  const parts = importer.split("/").slice(0, -1);
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** The lines of a `remappings.txt`, with an empty string for each blank line or comment. */
export function remappingLines(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trim().replace(/^(#|\/\/).*/, ""));
}

export function parseRemapping(line: string): Remapping | undefined {
  const [, context = "", prefix, target] =
    /^(?:([^:=]*):)?([^=]+)=(.*)$/.exec(line) ?? [];
  return prefix ? { context, prefix, target } : undefined;
}

/** The longest context wins, then the longest prefix, then the last. Gives nothing if none applies. */
export function remap(
  name: string,
  importer: string,
  remappings: Remapping[],
): string | undefined {
  const best = remappings
    .filter(({ context }) => importer.startsWith(context))
    .filter(({ prefix }) => name.startsWith(prefix))
    .sort(
      (a, b) =>
        a.context.length - b.context.length ||
        a.prefix.length - b.prefix.length,
    )
    .at(-1);
  return best && best.target + name.slice(best.prefix.length);
}
