// How text becomes search terms. The build and the browser must agree on it.

/** No word is dropped: `if`, `in` and `is` are names in the format. */
const WORD = /[~$]?[\p{L}\p{N}]+|[~$]/gu;
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

/** The ending of `stepping` and `emitted`. A `mapping` is not a `map`. */
const DOUBLED = /(?<!^ma)([gnpt])\1(ing|ed)$/;

export const tokenize = (text: string): string[] => text.match(WORD) ?? [];

/** The `~` or `$` that starts a word, or nothing. */
export const sigilOf = (word: string): string => /^[~$]?/.exec(word)![0];

/** One form for `Inline`, `inlined` and `inlining`, without the sigil. */
export function stemOf(word: string): string {
  return word
    .toLowerCase()
    .replace(/^[~$](?=.)/, "")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=.{4})ness$/, "")
    .replace(/(?<=ss|sh|ch|x)es$|(?<=..[^su])s$/, "")
    .replace(/(?<=.{4})i[sz](ation|ing|e[dr]?)$/, "iz")
    .replace(/(?<=.{3})ation$/, "at")
    .replace(DOUBLED, "$1")
    .replace(/(?<=.{4})(ing|ed|e)$/, "");
}

/** The stems of the parts of a word in camel case. */
export const partsOf = (word: string): string[] => word.split(HUMP).map(stemOf);

/** What finds a word: itself and its parts. */
export const termsOf = (word: string): string[] => [
  ...new Set([stemOf(word), ...partsOf(word)]),
];

const FILLERS = new Set(
  `a an the this that these it its there i me my we our you your
  how what why when where which who
  am is are was be do does did can cannot could should would will have has
  get see need want
  of to in on at by for from with about into between and or vs versus`.split(
    /\s+/,
  ),
);

/** What is left of `can't` or `what's` would be taken for a word. */
const CONTRACTION = /\p{L}{1,6}n['’]t\b|(?<=\p{L})['’](s|m|re|ve)\b/giu;

/** The words of a query, without those that only make it a question. */
export function keywordsOf(query: string): string[] {
  const telling = tokenize(query.replace(CONTRACTION, "")).filter(
    (word) => !FILLERS.has(word.toLowerCase()),
  );
  return [...new Set(telling.length > 0 ? telling : tokenize(query))];
}

/** Text in a form in which `sourceRanges` and `source-range` are the same. */
export const phraseOf = (text: string): string =>
  tokenize(text).flatMap(partsOf).join(" ");
