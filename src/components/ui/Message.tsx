import type { ReactNode } from "react";

/** A message in which backticks mark code. The rest stays text, whoever wrote it. */
export default function Message({ children }: { children: string }): ReactNode {
  return children
    .split(/`([^`]+)`/)
    .map((part, index) =>
      index % 2 === 1 ? <code key={index}>{part}</code> : part,
    );
}
