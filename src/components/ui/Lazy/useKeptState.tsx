import {
  useCallback,
  useContext,
  useState,
  type Dispatch,
  type ReactNode,
  type SetStateAction,
} from "react";
import { KeptContext, type Kept } from "./kept.ts";
import { Rescue, SetAside } from "./Rescue.tsx";

interface Entry<Value> {
  value: Value;
  /** What the reader would lose by starting over. */
  texts(value: Value): string[];
  /** Without it, starting over forgets the entry. */
  startOver?(value: Value): void;
}

/** An entry that a retry finds again under its name. `create` runs only the first time. */
export function useKept<Value>(
  name: string,
  create: () => Entry<Value>,
): Entry<Value> {
  const kept = useContext(KeptContext);
  const [entry] = useState(() => {
    const entries = (kept.entries ??= new Map());
    if (!entries.has(name)) entries.set(name, create());
    kept.rescue = (retry) => rescue(kept, retry);
    return entries.get(name) as Entry<Value>;
  });
  return entry;
}

/**
 * `useState` for what the reader edits, which a retry after a crash gets back.
 * `textsOf` gives what was typed, to be shown in case the edit itself crashes the widget.
 */
export function useKeptState<Value>(
  name: string,
  initial: Value,
  textsOf: (value: Value) => string[] = () => [],
): [Value, Dispatch<SetStateAction<Value>>] {
  const entry = useKept<Value>(name, () => ({
    value: initial,
    texts: (value) =>
      textsOf(value).filter((text) => !textsOf(initial).includes(text)),
  }));
  const [value, setValue] = useState(entry.value);
  // It is noted before it is rendered, as that may be what crashes.
  const set = useCallback(
    (next: SetStateAction<Value>) => {
      entry.value = next instanceof Function ? next(entry.value) : next;
      setValue(entry.value);
    },
    [entry],
  );
  return [value, set];
}

export function useKeptText(
  name: string,
  initial: string,
): [string, (text: string) => void] {
  return useKeptState(name, initial, (text) => [text]);
}

function rescue(kept: Kept, retry: () => void): ReactNode {
  const entries = kept.entries as Map<string, Entry<unknown>>;
  const texts = [...entries.values()]
    .flatMap(({ value, texts }) => texts(value))
    .filter((text) => text.trim() !== "");

  function startOver(): void {
    for (const [name, entry] of entries)
      if (entry.startOver) entry.startOver(entry.value);
      else entries.delete(name);
    kept.setAside = (
      <>
        {kept.setAside}
        <SetAside texts={texts} />
      </>
    );
    retry();
  }

  return <Rescue texts={texts} onStartOver={startOver} />;
}
