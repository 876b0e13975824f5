/** Longer text from a document is cut, so that a message stays one line. */
const MAX_QUOTED = 48;

/** Escapes whatever a terminal would obey or hide. */
export function printable(text: string, most = MAX_QUOTED): string {
  const cut = text.length > most ? `${text.slice(0, most)}…` : text;
  return cut.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}`]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** A field's name, as a message shows it. */
export const code = (name: string): string =>
  name === "" ? '`""`' : `\`${printable(name)}\``;

/** A value, as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "string") return `"${printable(value)}"`;
  if (Array.isArray(value)) return "a list";
  if (isObject(value)) return "an object";
  if (typeof value === "bigint") return "a bigint";
  return typeof value === "function" ? "a function" : String(value);
}

/** "a", "a or b", "a, b or c". */
export function series(words: string[], joiner: "and" | "or"): string {
  const distinct = [...new Set(words)];
  const last = distinct.pop() ?? "";
  return distinct.length ? `${distinct.join(", ")} ${joiner} ${last}` : last;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const has = (object: Fields, name: string): boolean =>
  Object.hasOwn(object, name) && object[name] !== undefined;
