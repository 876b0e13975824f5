import { useEffect, useRef } from "react";
import type { SourceFile } from "../../../models/solidity/work.ts";
import type { Run } from "./useRun.ts";

/** A reader who scrolls further than this many pixels has chosen what to look at. */
const NUDGE = 40;

/**
 * Gives a function that starts a run, and calls `onArrival` when that ends,
 * unless the reader has meanwhile typed, entered a field or scrolled away.
 */
export function useArrival(
  { start, fresh, status }: Run,
  files: readonly SourceFile[],
  onArrival: () => void,
): () => void {
  const asked = useRef<{ files: unknown; scrollY: number; status: unknown }>(
    undefined,
  );

  useEffect(() => {
    const then = asked.current;
    // Until the status changes, a fresh report is that of the run before.
    if (!then || then.status === status) return;
    if (fresh || ["stopped", "broken"].includes(status.kind))
      asked.current = undefined;
    const elsewhere =
      then.files !== files ||
      Math.abs(scrollY - then.scrollY) > NUDGE ||
      document.activeElement?.closest(".cm-editor, input, select, dialog");
    if (fresh && !elsewhere) onArrival();
  });

  return () => {
    asked.current = { files, scrollY, status };
    start();
  };
}
