// A picture of text as bytes. Its offsets are counted, not typed.
import clsx from "clsx";
import type { ReactNode } from "react";
import styles from "./styles.module.css";

const VISIBLE: Record<string, string> = { " ": "␣", "\n": "↵" };

/** Each character over its index in a JavaScript string and its offset in UTF-8. */
export function Characters({ text }: { text: string }): ReactNode {
  const size = (part: string): number => new TextEncoder().encode(part).length;
  const cells = [...text.matchAll(/./gsu)].map(({ 0: character, index }) => ({
    shown: VISIBLE[character] ?? character,
    index,
    offset: size(text.slice(0, index)),
    wide: size(character) > 1,
  }));
  const spoken = cells.map(
    ({ shown, index, offset }) =>
      `${shown} is at index ${index}, byte ${offset}`,
  );
  return (
    <div
      className={clsx(styles.wide, styles.characters)}
      role="img"
      aria-label={spoken.join("; ")}
    >
      <div className={styles.legend}>
        <b>text</b> <span>index</span> <span>byte</span>
      </div>
      {cells.map(({ shown, index, offset, wide }) => (
        <div key={index} className={clsx(wide && styles.marked)}>
          <b>{shown}</b> <span>{index}</span> <span>{offset}</span>
        </div>
      ))}
    </div>
  );
}
