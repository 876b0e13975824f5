import { distance } from "fastest-levenshtein";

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
