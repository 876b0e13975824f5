import type { ReactNode } from "react";
import type { Problem } from "../run/report.ts";
import type { Jump } from "./FileEditor.tsx";
import styles from "./styles.module.css";

interface Props {
  problems: readonly Problem[];
  onJump(jump: Jump): void;
}

export default function Problems({ problems, onJump }: Props): ReactNode {
  if (problems.length === 0) return null;
  return (
    <ul aria-label="Problems" className={styles.problems}>
      {problems.map(({ severity, message, hint, place }, index) => (
        <li key={index} className={styles[severity]}>
          {place && (
            <button
              type="button"
              className={styles.link}
              onClick={() => onJump(place)}
            >
              {place.file}:{place.line}:{place.column}
            </button>
          )}
          {hint && <strong>{hint}</strong>}
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}
