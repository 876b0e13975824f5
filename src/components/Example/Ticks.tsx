import type { ReactNode } from "react";

/** Plain text, in which whatever stands between backticks is shown as code. */
export default function Ticks({ text }: { text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((piece, index) =>
      index % 2 ? <code key={index}>{piece}</code> : piece,
    );
}
