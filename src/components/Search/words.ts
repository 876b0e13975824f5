// How text becomes search terms. The build and the browser must agree on it.

/** No word is dropped: `if`, `in` and `is` are names in the format. */
const WORD = /[~$]?[\p{L}\p{N}]+|[~$]/gu;
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The `~` or `$` that starts a word, or nothing. */
export const sigilOf = (word: string): string => /^[~$]?/.exec(word)![0];

/** One form for singular and plural, without case or sigil. */
export function stemOf(word: string): string {
  return word
    .toLowerCase()
    .replace(/^[~$](?=.)/, "")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=ss|sh|ch|x)es$|(?<=..[^su])s$/, "");
}

/** The stems of the parts of a word in camel case. */
export const partsOf = (word: string): string[] => word.split(HUMP).map(stemOf);

/** Everything that finds a word: itself, its parts, and itself with its sigil. */
export function termsOf(word: string): string[] {
  const stem = stemOf(word);
  const signed = stem === word ? stem : sigilOf(word) + stem;
  return [...new Set([stem, signed, ...partsOf(word)])];
}

/** Text in a form in which `sourceRanges` and `source-range` are the same. */
export const phraseOf = (text: string): string =>
  wordsOf(text).flatMap(partsOf).join(" ");
