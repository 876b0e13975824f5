import { useState, type ReactNode } from "react";
import type { CheckWork } from "./work.ts";
import samples from "./samples.generated.json";
import styles from "./styles.module.css";

interface Props {
  work: CheckWork;
  onChange(work: CheckWork): void;
}

/** A sample takes the place of the reader's text, which can be brought back. */
export default function Samples({ work, onChange }: Props): ReactNode {
  const [replaced, setReplaced] = useState<CheckWork>();
  const own = samples.every(({ text }) => text !== work.text);

  function choose(text: string): void {
    if (own && work.text.trim() !== "") setReplaced(work);
    onChange({ text, schema: "" });
  }

  function restore(earlier: CheckWork): void {
    onChange(earlier);
    setReplaced(undefined);
  }

  return (
    <div className={styles.row} role="group" aria-label="Samples">
      <span className={styles.muted}>Try a sample:</span>
      {samples.map(({ title, text }) => (
        <button
          key={title}
          type="button"
          className="button button--sm button--secondary"
          onClick={() => choose(text)}
        >
          {title}
        </button>
      ))}
      {replaced && (
        <button
          type="button"
          className="button button--sm button--secondary"
          onClick={() => restore(replaced)}
        >
          Restore my text
        </button>
      )}
    </div>
  );
}
