// The pieces that messages are made of.
import { isObject } from "./objects.ts";

/** Longer text from a document is truncated, so that a message stays one line. */
const MAX_QUOTED = 48;

/** Escapes whatever a terminal would obey or leave invisible. */
export function printable(text: string, most = MAX_QUOTED): string {
  const short = text.length > most ? `${text.slice(0, most)}…` : text;
  return short.replace(
    /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}`]/gu,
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

const MAX_LITERAL = 160;

/**
 * A value for the reader to copy, unless it is too long for a message. It is
 * JSON, which works in a YAML text too.
 */
export function literal(value: unknown): string | undefined {
  const text = toJson(value);
  return text.length > MAX_LITERAL
    ? undefined
    : `\`${printable(text, MAX_LITERAL)}\``;
}

function toJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toJson).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (!isObject(value)) return shown(value);
  const fields = Object.entries(value).map((f) => f.map(toJson).join(": "));
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** "a", "a or b", "a, b or c". */
export function series(words: string[], joiner: "and" | "or"): string {
  const distinct = [...new Set(words)];
  const last = distinct.pop() ?? "";
  return distinct.length ? `${distinct.join(", ")} ${joiner} ${last}` : last;
}

export function figure(count: number | bigint): string {
  return count.toLocaleString("en-US");
}

export function counted(count: number | bigint, noun: string): string {
  return `${figure(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export const fieldsHere = (names: string[]): string =>
  names.length === 1
    ? `the only field here is ${code(names[0])}`
    : `the fields here are ${series(names.map(code), "and")}`;
