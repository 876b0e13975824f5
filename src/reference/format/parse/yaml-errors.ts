// The library's words for the commonest slips are those of YAML's grammar, and give no fix.
import type { YAMLError } from "yaml";
import { findOddCharacter, type OddCharacter } from "./odd-characters.ts";
import { oddError, TextError, tooDeep } from "./syntax-error.ts";

/** How far from the place of a fault its cause is looked for. */
const REACH = 1000;

const UNCLOSED = /Missing closing|end with a/;

export function explainYamlError(
  error: YAMLError,
  text: string,
  offset: number,
): TextError {
  if (error.code === "RESOURCE_EXHAUSTION") return tooDeep(offset);
  const isUnclosed = UNCLOSED.test(error.message);
  const odd = oddCause(error, text, offset);
  if (odd) return oddError(odd);
  if (!isUnclosed || text.slice(offset).trim() !== "")
    return new TextError(inPlainWords(error, text, offset), offset);
  const message = `the text is truncated: ${error.message}`;
  return new TextError(message, offset, "cut-off");
}

/** Comments and whole strings, in which any character is at home. */
const PROSE =
  /(?<![^ \n])#.*|(?<![^ \n[{,:])("[^"\n]*"|'[^'\n]*')(?=[ \r\n,:\]}]|$)/g;

/**
 * YAML takes an odd character for a letter, and stumbles a little later or
 * earlier. So one on the line of the fault counts, and one that starts a line
 * beside it. A string or bracket that is never closed fails only at the end.
 */
function oddCause(
  { message }: YAMLError,
  text: string,
  offset: number,
): OddCharacter | undefined {
  const start = Math.max(0, offset - REACH);
  const near = text
    .slice(start, offset + REACH)
    .replace(PROSE, (prose) => "_".repeat(prose.length));
  const place = near.slice(0, offset - start).split("\n").length - 1;
  let from = start;
  for (const [index, line] of near.split("\n").entries()) {
    const odd = findOddCharacter(line);
    const distance = Math.abs(index - place);
    const isCause =
      odd &&
      (distance === 0 ||
        (distance === 1 &&
          /^[ -]*([^ ]*:)?$/.test(line.slice(0, odd.offset))) ||
        (UNCLOSED.test(message) && /["'\]}]/.test(odd.plain)));
    if (isCause) return { ...odd, offset: from + odd.offset };
    from += line.length + 1;
  }
  return undefined;
}

function inPlainWords(
  { code, message }: YAMLError,
  text: string,
  offset: number,
): string {
  const [line] = text.slice(offset, offset + REACH).split("\n");
  if (code === "TAB_AS_INDENT")
    return "YAML does not allow tabs here: indent with spaces";
  if (code === "MULTILINE_IMPLICIT_KEY")
    return "this line has no key: write a colon and a space after the key";
  if (code === "BLOCK_AS_IMPLICIT_KEY") {
    return /:(\s|$)/.test(line)
      ? "this line has two keys: put the inner one in braces, or on a line of its own"
      : "the line after this one is indented too far, so it is read as part of this value";
  }
  if (/^(Sequence item without|All \w+ items must start)/.test(message))
    return "this line's indentation fits none above it: line it up with the keys or items that it belongs with";
  if (/^,\s*(#|$)/.test(line) && /comma|at node end/.test(message))
    return "outside brackets, YAML allows no trailing comma: remove the comma";
  return message;
}
