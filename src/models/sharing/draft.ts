// The drafts of one playground. Each has a key of its own, so no tab rewrites a shared list.
import { openStored, type Stored } from "./stored.ts";

export interface Draft<Work> {
  key: string;
  /** As it is stored. */
  text: string;
  lasting: Lasting;
  /** Absent if it cannot be opened, and then `fault` says why. */
  work?: Work;
  fault?: string;
  /** In milliseconds. Releases that kept only one draft recorded no time. */
  savedAt?: number;
  /** Whether it began as a link or a preset, apart from the reader's own draft. */
  apart?: boolean;
}

/** A draft lasts as long as the browser's storage does, or else the tab, or else the page. */
export type Lasting = "browser" | "tab" | "page";

/** Texts by key. The browser's two stores can be used as plain objects. */
type Store = Record<string, string | undefined>;

const memory: Store = {};

/** The best first. Even to name a store throws if the browser blocks it. */
const STORES: Record<Lasting, () => Store> = {
  browser: () => localStorage,
  tab: () => sessionStorage,
  page: () => memory,
};
const BEST_FIRST = Object.keys(STORES) as Lasting[];

/** Gives nothing if the store is blocked or full. */
export function inStore<Result>(
  lasting: Lasting,
  use: (store: Store) => Result,
): Result | undefined {
  try {
    return use(STORES[lasting]());
  } catch {
    return undefined;
  }
}

/** Releases that kept only one draft kept it here. Every other key starts with this. */
export const firstKey = ({ name }: { name: string }): string =>
  `ethdebug-handbook:${name}`;

export function newKey(stored: { name: string }): string {
  return `${firstKey(stored)}:${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
}

/** The newest first. */
export function listDrafts<Work>(stored: Stored<Work>): Draft<Work>[] {
  const keys = BEST_FIRST.flatMap((each) => inStore(each, Object.keys) ?? []);
  return [...new Set(keys)]
    .filter((key) => `${key}:`.startsWith(`${firstKey(stored)}:`))
    .flatMap((key) => readDraft(stored, key) ?? [])
    .sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

export function readDraft<Work>(
  stored: Stored<Work>,
  key: string,
): Draft<Work> | undefined {
  // A worse store has the key only if a better one had no room for its latest text.
  for (const lasting of BEST_FIRST.toReversed()) {
    const text = inStore(lasting, (store) => store[key]);
    if (text !== undefined)
      return { key, text, lasting, ...parseDraft(stored, text) };
  }
}

function parseDraft<Work>(
  stored: Stored<Work>,
  text: string,
): Partial<Draft<Work>> {
  const [, version, time, apart] =
    /^\{"version":(\d+)(?:,"savedAt":(\d{1,15})(,"apart":true)?)?/.exec(text) ??
    [];
  const head = { savedAt: time ? Number(time) : undefined, apart: !!apart };
  try {
    const load = (): unknown => JSON.parse(text).work;
    const work = openStored(stored, "saved draft", Number(version), load);
    return { ...head, work };
  } catch (error) {
    return { ...head, fault: (error as Error).message };
  }
}

export function writeDraft<Work>(
  { version }: Stored<Work>,
  key: string,
  work: Work,
  apart: boolean,
): Lasting {
  const savedAt = Date.now();
  return put(key, JSON.stringify({ version, savedAt, apart, work }));
}

/** Puts the text in the best store that takes it. No other draft is dropped to make room. */
function put(key: string, text: string): Lasting {
  const best = BEST_FIRST.findIndex(
    (lasting) => inStore(lasting, (store) => (store[key] = text)) === text,
  );
  for (const worse of BEST_FIRST.slice(best + 1))
    inStore(worse, (store) => delete store[key]);
  return BEST_FIRST[best];
}

/** The room that it leaves goes to the drafts that found none. */
export function deleteDraft<Work>(stored: Stored<Work>, key: string): void {
  for (const lasting of BEST_FIRST)
    inStore(lasting, (store) => delete store[key]);
  for (const draft of listDrafts(stored))
    if (draft.lasting !== "browser") put(draft.key, draft.text);
}
