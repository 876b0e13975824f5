import { useEffect, useReducer } from "react";
import { Desk } from "../../models/sharing/desk.ts";
import type { Drafted } from "../../models/sharing/tab-draft.ts";
import { useKept } from "../ui/Lazy/useKeptState.tsx";

/** A playground's work, with its link and its drafts. It outlasts a crash of the playground. */
export function useSavedWork<Work>(stored: Drafted<Work>): Desk<Work> {
  const { value: desk } = useKept<Desk<Work>>("work", () => ({
    value: new Desk(stored),
    texts({ opened: { work } }) {
      const texts = stored.texts(work);
      return stored.presets.includes(work) ? [] : texts;
    },
    startOver: ({ openAsDraft }) => openAsDraft(stored.presets[0]),
  }));
  const [, render] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    const stop = new AbortController();
    desk.onChange = render;
    addEventListener("hashchange", desk.open, { signal: stop.signal });
    addEventListener("storage", desk.refresh, { signal: stop.signal });
    return () => {
      stop.abort();
      desk.pause();
    };
  }, [desk]);

  return desk;
}
