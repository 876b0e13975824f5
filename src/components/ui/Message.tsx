import type { ReactNode } from "react";
import { visiblyInLines } from "../../reference/format/visible.ts";

/** A message in which backticks mark code. The rest stays text, whoever wrote it. */
export default function Message({ children }: { children: string }): ReactNode {
  return visiblyInLines(children)
    .split(/`([^`]+)`/)
    .map((part, index) =>
      index % 2 === 1 ? <code key={index}>{part}</code> : part,
    );
}
