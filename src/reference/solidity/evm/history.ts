import { History } from "../../programs/history.ts";

/** The history of a table of words, which are zero until they are set. */
export class WordHistory<Key> {
  private readonly words = new Map<Key, History<bigint>>();

  set(time: number, key: Key, word: bigint): void {
    if (!this.words.has(key)) this.words.set(key, new History());
    this.words.get(key)!.set(time, word);
  }

  at(time: number, key: Key): bigint {
    return this.words.get(key)?.at(time) ?? 0n;
  }

  /** The words that had been set by then. */
  *entriesAt(time: number): Generator<[Key, bigint]> {
    for (const [key, history] of this.words) {
      const word = history.at(time);
      if (word !== undefined) yield [key, word];
    }
  }
}
