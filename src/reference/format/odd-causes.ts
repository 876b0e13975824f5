// YAML takes a no-break space or a typographic quote for part of a key or value,
// and so does JSON inside a string. The problem that follows has to name it.
import { fromJsonPointer, toJsonPointer } from "./json-pointer.ts";
import { isObject } from "./objects.ts";
import { findOddCharacter } from "./parse/odd-characters.ts";
import { shown } from "./wording.ts";

/** A character that may be why a key or value was rejected. */
export interface OddCause {
  /** The key or value that has it. */
  path: string;
  /** The problem's message, with a sentence about the character. */
  message: string;
  /** Its offset in the text, given where that key or value starts. */
  offsetFrom(text: string, start: number): number | undefined;
}

/** A longer string is prose or source code, where any character is at home. */
const MAX_LENGTH = 200;
const MAX_KEYS = 50;

/** Looks at the key and the string at a problem's path. Of an object, it looks at the keys, and at strings that the message quotes. */
export function oddCauseOf(
  root: unknown,
  { path, message }: { path: string; message: string },
): OddCause | undefined {
  for (const [what, written, at] of suspects(root, path, message)) {
    const found = written.length <= MAX_LENGTH && oddPart(written, what);
    if (!found) continue;
    const { words, before, character } = found;
    return {
      path: at,
      message: `${message}${/[.?]$/.test(message) ? "" : "."} ${what} ${words}`,
      offsetFrom(text, start) {
        const near = text.slice(start, start + 3 * MAX_LENGTH);
        const index = near.indexOf(before + character);
        // An escape or an alias may stand there instead.
        return index < 0 ? undefined : start + index + before.length;
      },
    };
  }
  return undefined;
}

function* suspects(
  root: unknown,
  path: string,
  message: string,
): Generator<[what: string, written: string, path: string]> {
  const keys = fromJsonPointer(path);
  const value = keys.reduce(
    (holder, key) => (holder as Record<string, unknown> | undefined)?.[key],
    root,
  );
  if (keys.length > 0) yield ["The key", keys.at(-1)!, path];
  // What an unwanted field holds does not matter.
  if (message.startsWith("unknown field")) return;
  if (typeof value === "string") yield ["The value", value, path];
  if (!isObject(value)) return;
  for (const key of Object.keys(value).slice(0, MAX_KEYS)) {
    const [field, at] = [value[key], path + toJsonPointer([key])];
    yield ["A key", key, at];
    if (typeof field === "string" && message.includes(shown(field)))
      yield ["The value", field, at];
  }
}

function oddPart(
  written: string,
  what: string,
): { words: string; before: string; character: string } | undefined {
  const odd = findOddCharacter(written);
  if (odd) {
    const { name, plain, character, offset } = odd;
    const lookalike = plain.trim() ? `\`${plain}\`` : "plain white space";
    const words = `has ${name}, which ${plain ? `only looks like ${lookalike}` : "cannot be seen"}`;
    return { words, before: written.slice(0, offset), character };
  }
  if (what !== "The value" || !written.endsWith(",")) return undefined;
  const words = "ends with a trailing comma, which is read as part of it";
  return { words, before: written.slice(0, -1), character: "," };
}
