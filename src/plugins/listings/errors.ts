import { distance } from "fastest-levenshtein";

/** A mistake by a page's author. */
export class ListingError extends Error {}

/** Runs `work`, and puts the place in the page before any mistake that it finds. */
export function at<T>(page: string, line: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ListingError)) throw error;
    throw new ListingError(`${page}:${line}: <CodeListing>: ${error.message}`);
  }
}

/** A sentence that offers the three closest names. */
export function nearest(wanted: string, names: Iterable<string>): string {
  const target = wanted.toLowerCase();
  // `View` is close to `Cursor.View`, and `cursor.ts` to `pointers/cursor.ts`.
  const score = (name: string): number =>
    name.endsWith(`.${target}`) || name.endsWith(`/${target}`)
      ? 0
      : distance(target, name);
  const best = [...names]
    .map((name) => ({ name, score: score(name.toLowerCase()) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, 3)
    .map(({ name }) => name);
  return best.length > 0 ? `Nearest: ${best.join(", ")}.` : "There are none.";
}
