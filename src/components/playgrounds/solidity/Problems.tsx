import type { ReactNode } from "react";
import type { RunProblem } from "../../../models/solidity/run/report.ts";
import { visibly, visiblyInLines } from "../../../reference/format/visible.ts";
import type { Jump } from "./FileEditor.tsx";
import styles from "./results.module.css";
import shared from "./styles.module.css";

interface Props {
  problems: readonly RunProblem[];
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
              className={shared.link}
              onClick={() => onJump(place)}
            >
              {visibly(place.file)}:{place.line}:{place.column}
            </button>
          )}
          {hint && <strong>{visibly(hint)}</strong>}
          <span>{visiblyInLines(message)}</span>
        </li>
      ))}
    </ul>
  );
}
