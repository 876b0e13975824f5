import type { ReactNode } from "react";
import type { Progress } from "../../../models/evaluator/attempt.ts";
import { draftName } from "../../../reference/format/versions.ts";
import styles from "./styles.module.css";

export default function Scores({
  scores,
}: Pick<Progress, "scores">): ReactNode {
  return (
    <div className={styles.scores}>
      {scores.map(({ version, all, required }) => (
        <p key={version}>
          <span className={styles.bar} aria-hidden>
            <span style={{ width: `${(100 * all.passed) / all.total}%` }} />
          </span>
          <span>
            <b>
              {all.passed} of {all.total}
            </b>{" "}
            vectors of {draftName(version)} pass ({required.passed} of the{" "}
            {required.total} that the format requires).
          </span>
        </p>
      ))}
    </div>
  );
}
