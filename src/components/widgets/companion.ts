// An example that is part of a pointer has a companion below it, which runs it.
// The two are separate widgets, so the reader's edits reach the companion by way of this.
import { useEffect, useSyncExternalStore } from "react";

/** What an example now says. It has no `value` while its text cannot be read. */
export interface Edit {
  value?: unknown;
}

/** By the number that the build gave to both widgets of a pair. */
const edits = new Map<number | undefined, Edit>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** For the example: hands each edit to its companion, if it has one. */
export function useShareEdit(pair: number | undefined, edit?: Edit): void {
  useEffect(() => {
    if (pair === undefined || !edit) return;
    edits.set(pair, edit);
    for (const listener of listeners) listener();
    return () => void edits.delete(pair);
  }, [pair, edit]);
}

/** For the companion: its example's latest edit, once there is one. */
export function useEdit(pair: number | undefined): Edit | undefined {
  return useSyncExternalStore(
    subscribe,
    () => edits.get(pair),
    () => undefined,
  );
}
