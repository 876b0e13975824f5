/** Every value that one thing has had, each with the time that it was set. */
export class History<Value> {
  private readonly times: number[] = [];
  private readonly values: Value[] = [];

  /** Time never runs back. */
  set(time: number, value: Value): void {
    if (this.values.at(-1) === value) return;
    this.times.push(time);
    this.values.push(value);
  }

  /** Undefined before the first value. */
  at(time: number): Value | undefined {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return this.values[low - 1];
  }
}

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
