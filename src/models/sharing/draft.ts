import { openStored, type Stored } from "./stored.ts";

const keyOf = ({ name }: { name: string }): string =>
  `ethdebug-handbook:${name}`;

/** Gives nothing if there is no draft or storage is blocked. Throws a `StoredError`. */
export function loadDraft<Work>(stored: Stored<Work>): Work | undefined {
  let text: string | null;
  try {
    text = localStorage.getItem(keyOf(stored));
  } catch {
    return undefined;
  }
  if (text === null) return undefined;
  const version = Number(/^\{"version":(\d+)/.exec(text)?.[1]);
  return openStored(
    stored,
    "saved draft",
    version,
    () => JSON.parse(text).work,
  );
}

/** Says whether the draft was saved: storage may be blocked or full. */
export function saveDraft<Work>(stored: Stored<Work>, work: Work): boolean {
  try {
    localStorage.setItem(
      keyOf(stored),
      JSON.stringify({ version: stored.version, work }),
    );
    return true;
  } catch {
    return false;
  }
}
