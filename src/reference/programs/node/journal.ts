import { History } from "../history.ts";

/** Values by key at every step, with the means to undo a frame's writes. */
export class Journal<Key, Value> {
  private readonly histories = new Map<Key, History<Value | undefined>>();

  /** `undo` is shared by all the journals of one transaction. */
  constructor(private readonly undo: Undo[]) {}

  /** Undefined if no write is in effect at that step. */
  at(step: number, key: Key): Value | undefined {
    return this.histories.get(key)?.at(step);
  }

  /** The value holds from `step` on. */
  write(step: number, key: Key, value: Value): void {
    const history = this.histories.get(key) ?? new History();
    this.histories.set(key, history);
    const old = history.at(step);
    this.undo.push((later) => history.set(later, old));
    history.set(step, value);
  }

  keys(): Iterable<Key> {
    return this.histories.keys();
  }
}

/** Puts an old value back, from a later step on. The steps between keep what they saw. */
export type Undo = (step: number) => void;
