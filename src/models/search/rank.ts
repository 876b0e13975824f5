import MiniSearch, { type SearchOptions, type SearchResult } from "minisearch";
import {
  indexOptions,
  type IndexFile,
  type SearchEntry,
} from "./index-file.ts";
import { rewordings } from "./synonyms.ts";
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
const MAX_REWORDINGS = 4;

/** The reader's own word is a little better than its synonym. */
const SYNONYM_WEIGHT = 0.8;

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
    const reworded = rewordings(query)
      .slice(0, MAX_REWORDINGS)
      .flatMap((other) => hitsFor(other, engine, entries))
      .map((hit) => ({ ...hit, score: hit.score * SYNONYM_WEIGHT }));
    const all = best(
      [...hitsFor(query, engine, entries), ...reworded],
      Infinity,
    );
    const distinct = all.filter(
      (hit) => all.find(({ entry }) => entry === hit.entry) === hit,
    );
    return best(varied(distinct), MAX_HITS);
  };
}

function hitsFor(
  query: string,
  engine: MiniSearch,
  entries: SearchEntry[],
): Hit[] {
  const words = keywordsOf(query).slice(0, MAX_WORDS);
  const found = new Map<number, Hit & { words: number }>();
  for (const word of words) {
    for (const { id, score, terms, match } of lookUp(
      engine,
      word,
      word === words.at(-1),
    )) {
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
  return likely;
}

const best = (hits: Hit[], count: number): Hit[] =>
  hits.sort((a, b) => b.score - a.score).slice(0, count);

/** Finds a word as typed, or else by its parts, or else as a misspelling. */
function lookUp(
  engine: MiniSearch,
  word: string,
  isLast: boolean,
): SearchResult[] {
  const find = (terms: string[], options?: SearchOptions) =>
    engine.search(terms.join(" "), {
      tokenize: (text) => text.split(" "),
      processTerm: (term) => term,
      boost: { title: 3, anchor: 2, linkText: 0.8, within: 0.8, topic: 0.2 },
      prefix: true,
      combineWith: "AND",
      ...options,
    });
  const stem = stemOf(word);
  // Only the last word may be half typed: before it, `add` is not the start of
  // `address`. Nor is `in` the start of `index`, but `de` is the start of something.
  const whole =
    !isLast || stem.length < 3 ? find([stem], { prefix: false }) : [];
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

  // Someone who types `packed struct` is not asking for the constant `packedStruct`.
  if (kind === "declaration" && typed.includes(" ")) return 1;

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
