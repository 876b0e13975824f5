// The one way in which a message guesses at the name that was meant.
import { distance } from "fastest-levenshtein";
import { isSynonym, UNITS } from "./synonyms.ts";
import { code } from "./wording.ts";

/** The `count` names that are most like `word`, the likeliest first. */
export function nearestNames(
  word: string,
  names: Iterable<string>,
  count = 3,
): string[] {
  return [...names]
    .map((name) => ({ name, edits: distance(word, name) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ name }) => name);
}

/** The name that `word` is probably a misspelling of, if there is one. */
export function intendedName(
  word: string,
  names: Iterable<string>,
): string | undefined {
  const close = [...names].filter((name) => isSlip(word, name));
  return nearestNames(word, close, 1)[0];
}

/**
 * The same among the format's own terms, for which people also write synonyms.
 * Those come first: `~sub` is one letter from `~sum`, but means `~difference`.
 */
export function intendedTerm(
  word: string,
  terms: string[],
): string | undefined {
  return (
    terms.find((term) => isSynonym(word, term)) ?? intendedName(word, terms)
  );
}

/** A guess compares a name with every other, which must not make checking quadratic. */
export const MAX_CANDIDATES = 50;
const MAX_LENGTH = 100;

/** Asks after the key of a table that `name` is probably a misspelling of. */
export function suggestion(
  name: string,
  known: ReadonlyMap<string, unknown>,
): string | undefined {
  if (known.size > MAX_CANDIDATES || name.length > MAX_LENGTH) return undefined;
  const meant = intendedName(name, known.keys());
  return meant === undefined || meant === name
    ? undefined
    : didYouMean(name, meant);
}

export function didYouMean(word: string, meant: string): string {
  const unit = isSynonym(word, meant) && UNITS.get(meant);
  return `did you mean ${code(meant)}?${unit ? ` It counts ${unit}` : ""}`;
}

function isSlip(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > 2) return false;
  const [a, b] = [word.toLowerCase(), name.toLowerCase()];
  const edits = distance(a, b);
  if (edits <= 2 && letters(a) === letters(b)) return true;
  // Few edits turn one short word into another: `in` is no slip for `if`.
  if (a.length <= 2 && a.length === b.length) return false;
  return edits <= (b.length > 5 ? 2 : 1);
}

const letters = (word: string): string => [...word].sort().join("");
