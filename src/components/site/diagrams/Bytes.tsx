// Pictures of bytes. Their offsets are counted, not typed.
import clsx from "clsx";
import type { ReactNode } from "react";
import { Row } from "./Layout.tsx";
import styles from "./styles.module.css";

interface WordProps {
  title: string;
  /** From the high end: each run's name and hex digits. One without a name is background. */
  runs: [name: string, hex: string][];
  /** Also says how far each run is from the low end. */
  fromLowEnd?: boolean;
}

/** A word, cut into runs of bytes. */
export function Word({ title, runs, fromLowEnd }: WordProps): ReactNode {
  const sizeOf = (some: typeof runs): number =>
    some.reduce((sum, [, hex]) => sum + hex.length / 2, 0);
  if (sizeOf(runs) !== 32)
    throw new Error(
      `The word "${title}" has ${sizeOf(runs)} bytes, and needs 32.`,
    );
  const drawn = runs.map(([name, hex], index) => {
    const notes = [`offset ${sizeOf(runs.slice(0, index))}`];
    if (fromLowEnd) notes.push(`o = ${sizeOf(runs.slice(index + 1))}`);
    return name ? { hex, name, notes } : { hex };
  });
  return <Row title={title} runs={drawn} />;
}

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
