import type { ReactNode } from "react";
import { visiblyInLines } from "../../../reference/format/visible.ts";
import styles from "./results.module.css";

interface Props {
  text: string;
  className?: string;
}

/** Decoded text. The middle of an address is only shrunk, so that it is still copied whole. */
export default function DecodedText({ text, className }: Props): ReactNode {
  return (
    <samp className={className}>
      {visiblyInLines(text)
        .split(/\b(0x[\da-f]{40})\b/i)
        .map((part, index) =>
          index % 2 === 0 ? (
            part
          ) : (
            <span key={index} title={part} className={styles.address}>
              {part.slice(0, 6)}
              <span>{part.slice(6, -5)}</span>
              {part.slice(-5)}
            </span>
          ),
        )}
    </samp>
  );
}
