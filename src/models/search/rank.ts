import MiniSearch, { type SearchOptions, type SearchResult } from "minisearch";
import {
  indexOptions,
  type IndexFile,
  type SearchEntry,
} from "./index-file.ts";
import {
  keywordsOf,
  partsOf,
  phraseOf,
  sigilOf,
  stemOf,
  tokenize,
} from "./terms.ts";

export const MAX_HITS = 20;
const MAX_WORDS = 12;

const KIND_WEIGHT: Record<SearchEntry["kind"], number> = {
  page: 1.2,
  schema: 1.2,
  section: 1,
  property: 0.9,
  declaration: 0.4,
};

export interface Hit {
  entry: SearchEntry;
  score: number;
  /** The terms of the index that matched. */
  terms: string[];
}

export type Search = (query: string) => Hit[];

export function searchIn({ entries, index }: IndexFile): Search {
  const engine = MiniSearch.loadJS(index, indexOptions);
  return (query) => {
    const words = keywordsOf(query).slice(0, MAX_WORDS);
    const found = new Map<number, Hit & { words: number }>();
    for (const word of words) {
      for (const { id, score, terms, match } of lookUp(engine, word)) {
        // `deref` starts two terms of `DereferenceOptions`, which should count once.
        const inTitle = terms.filter((term) => match[term].includes("title"));
        const hit = found.get(id);
        found.set(id, {
          entry: entries[id],
          score: score / (inTitle.length || 1) + (hit?.score ?? 0),
          terms: [...terms, ...(hit?.terms ?? [])],
          words: 1 + (hit?.words ?? 0),
        });
      }
    }
    const hits = [...found.values()].map((hit) => ({
      ...hit,
      score: hit.score * (hit.words / words.length) ** 3 * standing(hit.entry),
    }));
    // Reading an entry's text is slow, so only the likely ones get a close look.
    const likely = best(hits, 10 * MAX_HITS);
    for (const hit of likely) hit.score *= closeness(hit, query);
    return best(varied(best(likely, Infinity)), MAX_HITS);
  };
}

const best = (hits: Hit[], count: number): Hit[] =>
  hits.sort((a, b) => b.score - a.score).slice(0, count);

/** Finds a word as typed, or else by its parts, or else as a misspelling. */
function lookUp(engine: MiniSearch, word: string): SearchResult[] {
  const find = (terms: string[], options?: SearchOptions) =>
    engine.search(terms.join(" "), {
      tokenize: (text) => text.split(" "),
      processTerm: (term) => term,
      boost: { title: 3, anchor: 2, within: 0.8 },
      prefix: true,
      combineWith: "AND",
      ...options,
    });
  const stem = stemOf(word);
  // `in` is not the start of `index`, but `de` is the start of something.
  const whole = stem.length < 3 ? find([stem], { prefix: false }) : [];
  let results = whole.length > 0 ? whole : find([stem]);
  if (results.length === 0) results = find(partsOf(word));
  for (const fuzzy of [1, 2]) {
    if (results.length === 0 && stem.length > 2 + fuzzy)
      results = find([stem], { fuzzy });
  }
  // A heading about the sigil itself bears on every word that has it.
  const sigil = sigilOf(word);
  if (!sigil || results.length === 0) return results;
  const about = find([sigil], { fields: ["title"], prefix: false });
  const ids = new Set(about.map(({ id }) => id));
  return [...about, ...results.filter(({ id }) => !ids.has(id))];
}

/** What an entry is worth whatever the query: pages link most to what explains best. */
const standing = ({ kind, links }: SearchEntry): number =>
  KIND_WEIGHT[kind] * (1 + Math.log1p(links) / 5);

/** Favours an entry that is named by the query, then one that has it word for word. */
function closeness({ entry, terms }: Hit, query: string): number {
  const { kind, title, names, text } = entry;
  const typed = query.trim();
  const phrase = phraseOf(query);
  const has = (within: string): boolean =>
    ` ${phraseOf(within)} `.includes(` ${phrase} `);

  let factor = 1;
  if (names.includes(typed)) factor *= kind === "declaration" ? 3 : 1.5;
  if (names.some((name) => phraseOf(name) === phrase)) factor *= 3;
  // A name that the query starts or misspells.
  else if (names.some((name) => isAll(name, terms))) factor *= 1.6;
  if (phrase.includes(" ")) factor *= has(title) ? 2 : has(text) ? 1.5 : 1;
  if (sigilOf(typed) && `${title} ${text}`.includes(typed)) factor *= 3;
  return factor;
}

const isAll = (name: string, terms: string[]): boolean =>
  tokenize(name).every((word) => terms.includes(stemOf(word)));

/** Seven regions have a `location`. Repeats sink, so that other answers show too. */
function varied(sorted: Hit[]): Hit[] {
  const seen = new Map<string, number>();
  function repeats(key: string): number {
    const count = seen.get(key) ?? 0;
    seen.set(key, count + 1);
    return count;
  }
  return sorted.map((hit) => {
    const { kind, title, url } = hit.entry;
    const sameTitle = repeats(`${kind} ${title}`);
    const samePage = repeats(url.split("#")[0]);
    return { ...hit, score: hit.score * 0.6 ** sameTitle * 0.85 ** samePage };
  });
}
