import { useCallback, useEffect, useRef, useState } from "react";
import { loadDraft, saveDraft } from "../../models/sharing/draft.ts";
import { decodeLink, encodeLink } from "../../models/sharing/link.ts";
import type { Stored } from "../../models/sharing/stored.ts";

interface Opened<Work> {
  work: Work;
  /**
   * Where edits are kept. Those to a link go into the address, and never over the
   * draft. A draft that we cannot read is left as it is, so edits are kept nowhere.
   */
  home: "draft" | "link" | "nowhere";
  /** What was opened apart from the draft, if not a link: "a preset". */
  what?: string;
  message?: string;
}

export interface SavedWork<Work> extends Opened<Work> {
  setWork(work: Work): void;
  /** Shows other work as if it had come in a link, so that the draft stays. */
  openApart(work: Work, what: string): void;
  /** Replaces the draft with what is on the page. */
  keepAsDraft(): void;
  backToDraft(): void;
}

const NOT_SAVED =
  "Your browser's storage is blocked or full, so this draft will not survive a reload. A share link will.";

/** A playground's work: from the link if there is one, else the draft, else `fallback`. */
export function useSavedWork<Work>(
  stored: Stored<Work>,
  fallback: Work,
): SavedWork<Work> {
  const [opened, setOpened] = useState(() => open(stored, fallback));
  const pending = useRef<ReturnType<typeof setTimeout>>(undefined);

  const reopen = useCallback(() => {
    clearTimeout(pending.current);
    setOpened(open(stored, fallback));
  }, [stored, fallback]);

  useEffect(() => {
    addEventListener("hashchange", reopen);
    return () => {
      removeEventListener("hashchange", reopen);
      clearTimeout(pending.current);
    };
  }, [reopen]);

  function save(work: Work): void {
    setOpened({
      work,
      home: "draft",
      message: saveDraft(stored, work) ? undefined : NOT_SAVED,
    });
    if (/^#v\d/.test(location.hash) || presetName() !== null) setFragment("");
  }

  function keepInLink(work: Work): void {
    try {
      setFragment(encodeLink(stored, work));
    } catch (error) {
      setOpened((now) => ({
        ...now,
        message: `${(error as Error).message} Keep it as your draft.`,
      }));
    }
  }

  return {
    ...opened,
    setWork(work) {
      if (opened.home === "draft") return save(work);
      setOpened({ ...opened, work });
      // Browsers limit how often the address may change.
      clearTimeout(pending.current);
      if (opened.home === "link")
        pending.current = setTimeout(() => keepInLink(work), 300);
    },
    openApart(work, what) {
      clearTimeout(pending.current);
      setOpened({ work, home: "link", what });
      keepInLink(work);
    },
    keepAsDraft() {
      clearTimeout(pending.current);
      save(opened.work);
    },
    backToDraft() {
      setFragment("");
      reopen();
    },
  };
}

function open<Work>(stored: Stored<Work>, fallback: Work): Opened<Work> {
  let message: string | undefined;
  try {
    const work = decodeLink(stored, location.hash);
    if (work !== undefined) return { work, home: "link" };
    const name = presetName();
    if (name !== null && stored.preset) {
      const work = stored.preset(name);
      if (work !== undefined) return { work, home: "link", what: "a preset" };
      message = `There is no preset named "${name.slice(0, 40)}".`;
    }
  } catch (error) {
    message = (error as Error).message;
  }
  try {
    return { work: loadDraft(stored) ?? fallback, home: "draft", message };
  } catch (error) {
    return {
      work: fallback,
      home: "nowhere",
      message: [message, (error as Error).message].join(" "),
    };
  }
}

/** A guide links to `?preset=NAME`. In a fragment, the link checker would take it for an anchor. */
function presetName(): string | null {
  return new URLSearchParams(location.search).get("preset");
}

/** The address stops naming a preset, since it now tells of other work. */
function setFragment(fragment: string): void {
  const url = new URL(location.href);
  url.searchParams.delete("preset");
  url.hash = fragment;
  history.replaceState(history.state, "", url);
}
