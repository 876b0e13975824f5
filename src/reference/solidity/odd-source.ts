import {
  explainCharacter,
  findOddCharacter,
} from "../format/parse/odd-characters.ts";
import type { Diagnostic } from "./standard-json.ts";

/** solc calls a no-break space or a typographic quote `ILLEGAL`, and leaves the reader to find it. */
export function nameOddCharacter(
  error: Diagnostic,
  sourceAt: (path: string) => string | undefined,
): Diagnostic {
  const { type, sourceLocation: place } = error;
  if (type !== "ParserError" || !place || place.start < 0) return error;
  const bytes = new TextEncoder().encode(sourceAt(place.file));
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  // solc's range may end inside a character, or just before the one at fault.
  const token = decoder.decode(bytes.subarray(place.start, place.end + 3));
  const own = decoder.decode(bytes.subarray(place.start, place.end)).length;
  const odd = findOddCharacter(token, 0, Math.max(own, 1));
  // Within a string that is well formed, such a character is only text.
  if (!odd || (odd.offset > 0 && !/invalid character/i.test(error.message)))
    return error;
  const start =
    place.start + new TextEncoder().encode(token.slice(0, odd.offset)).length;
  const end = start + new TextEncoder().encode(odd.character).length;
  return {
    ...error,
    message: `${error.message.replace(/\.?$/, ".")} This is ${explainCharacter(odd)}.`,
    sourceLocation: { ...place, start, end },
  };
}
