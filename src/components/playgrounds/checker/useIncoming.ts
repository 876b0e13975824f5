import { useEffect, useRef, useState } from "react";
import { MAX_EDITED } from "../../../models/checker/work.ts";

/**
 * Takes the files that are dropped or pasted anywhere on the page, and text that is too
 * long to edit, before the editor sees them. Returns whether files are being dragged.
 */
export function useIncoming(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useRef(onFiles);
  useEffect(() => void (latest.current = onFiles));

  useEffect(() => {
    function take(event: Event, data: DataTransfer | null): void {
      setDragging(false);
      const files = data ? filesOf(data) : [];
      if (files.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      latest.current(files);
    }
    function hover(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(true);
    }
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    addEventListener(
      "paste",
      (event) => take(event, event.clipboardData),
      options,
    );
    addEventListener(
      "drop",
      (event) => take(event, event.dataTransfer),
      options,
    );
    addEventListener("dragover", hover, options);
    addEventListener(
      "dragleave",
      (event) => event.relatedTarget || setDragging(false),
      options,
    );
    return () => stop.abort();
  }, []);

  return dragging;
}

function filesOf(data: DataTransfer): File[] {
  if (data.files.length > 0) return [...data.files];
  const text = data.getData("text/plain");
  return text.length > MAX_EDITED ? [new File([text], "pasted.txt")] : [];
}
