import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import {
  parseText,
  TextError,
  type ParsedText,
} from "../../reference/format/parse/index.ts";

/**
 * Reads text as `parseText` does, but refuses a number that reading has rounded.
 * Evaluating it, or printing it in the other syntax, would change it unseen.
 */
export function parseExactly(text: string): ParsedText {
  const parsed = parseText(text);
  const keys = keysToRounded(parsed.value);
  if (!keys) return parsed;
  const { from, to } = parsed.locate(toJsonPointer(keys));
  const message = `this number is above 2^53 − 1, so it would be rounded: ${remedyFor(text.slice(from, to))}`;
  throw new TextError(message, from, "unsafe-integer");
}

function keysToRounded(value: unknown): string[] | undefined {
  if (typeof value === "number")
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? [] : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, member] of Object.entries(value)) {
    const keys = keysToRounded(member);
    if (keys) return [key, ...keys];
  }
  return undefined;
}

/** The text still has every digit. */
function remedyFor(written: string): string {
  if (!/^(0x[\da-fA-F]{1,80}|\d{1,80})$/.test(written))
    return "write it in hex, in quotes";
  const isHex = written.startsWith("0x");
  const hex = isHex ? written : `0x${BigInt(written).toString(16)}`;
  return `write it in hex, in quotes, as \`"${hex}"\``;
}
