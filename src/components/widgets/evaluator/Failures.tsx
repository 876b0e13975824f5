import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import type { Score } from "../../../models/evaluator/score.ts";
import { draftName } from "../../../reference/format/versions.ts";
import { counted } from "../../../reference/format/wording.ts";
import Result from "./Result.tsx";
import styles from "./styles.module.css";

/** The vectors that fail, each with what it wanted and what it got. */
export default function Failures({ version, failures }: Score): ReactNode {
  if (failures.length === 0) return null;
  return (
    <details className={styles.failures}>
      <summary>
        {counted(failures.length, "failing vector")} of {draftName(version)}
      </summary>
      <div role="group" aria-label={`Failing vectors of ${draftName(version)}`}>
        {failures.map(({ id, expected, actual }) => (
          <details key={id}>
            <summary>{id}</summary>
            <Link to={`/conformance/pointers#${id}`} target="_blank">
              The vector
            </Link>{" "}
            expects:
            <Result outcome={expected} />
            The code gives:
            <Result outcome={actual} />
          </details>
        ))}
      </div>
    </details>
  );
}
