// How text becomes search terms. The build and the browser must agree on it.

/** No word is dropped: `if`, `in` and `is` are names in the format. */
const WORD = /[~$]?[\p{L}\p{N}]+|[~$]/gu;
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

export const tokenize = (text: string): string[] => text.match(WORD) ?? [];

/** The `~` or `$` that starts a word, or nothing. */
export const sigilOf = (word: string): string => /^[~$]?/.exec(word)![0];

/** One form for `Inline`, `inlines` and `inlining`, without the sigil. */
export function stemOf(word: string): string {
  return word
    .toLowerCase()
    .replace(/^[~$](?=.)/, "")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=ss|sh|ch|x)es$|(?<=..[^su])s$/, "")
    .replace(/(?<=.{4})(ing|e)$/, "");
}

/** The stems of the parts of a word in camel case. */
export const partsOf = (word: string): string[] => word.split(HUMP).map(stemOf);

/** What finds a word: itself and its parts. */
export const termsOf = (word: string): string[] => [
  ...new Set([stemOf(word), ...partsOf(word)]),
];

const FILLER = /^(a|an|the|of|to|how|what|why|do|does|can|i|my)$/i;

/** The words of a query, without those that only make it a question. */
export function keywordsOf(query: string): string[] {
  const words = [...new Set(tokenize(query))];
  const telling = words.filter((word) => !FILLER.test(word));
  return telling.length > 0 ? telling : words;
}

/** Text in a form in which `sourceRanges` and `source-range` are the same. */
export const phraseOf = (text: string): string =>
  tokenize(text).flatMap(partsOf).join(" ");
