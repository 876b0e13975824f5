import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import Words from "../Words/index.tsx";
import styles from "./styles.module.css";

export interface Shown {
  severity: "error" | "warning";
  message: string;
  /** A JSON Pointer, or a line. */
  path: string;
}

interface Props {
  schema: string;
  problems: readonly Shown[];
  /** Whether screen readers should hear of changes. */
  live?: boolean;
}

const MOST_SHOWN = 20;

export default function Verdict({ schema, problems, live }: Props): ReactNode {
  const valid = problems.every(({ severity }) => severity !== "error");
  const hidden = problems.length - MOST_SHOWN;
  return (
    <div className={styles.verdict} role={live ? "status" : undefined}>
      <p>
        <strong className={valid ? styles.valid : styles.invalid}>
          {valid ? "Valid" : "Invalid"}
        </strong>{" "}
        <Link to={`/spec/${schema}`}>{schema}</Link>
      </p>
      {problems.length > 0 && (
        <ul>
          {problems.slice(0, MOST_SHOWN).map(({ path, message }, index) => (
            <li key={index}>
              <Words>{message}</Words>
              {path && <span className={styles.path}> at {path}</span>}
            </li>
          ))}
          {hidden > 0 && <li>and {hidden} more</li>}
        </ul>
      )}
    </div>
  );
}
