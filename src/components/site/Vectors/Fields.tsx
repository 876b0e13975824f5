import type { ReactNode } from "react";
import styles from "./styles.module.css";

interface Props {
  summary: string;
  fields: Record<string, unknown>;
}

/** A vector's fields as JSON, folded under a summary of its result. */
export default function Fields({ summary, fields }: Props): ReactNode {
  return (
    <details>
      <summary>{summary}</summary>
      <dl>
        {Object.entries(fields).map(
          ([name, value]) =>
            value !== undefined && (
              <div key={name}>
                <dt>{name}</dt>
                <dd className={styles.json}>{JSON.stringify(value)}</dd>
              </div>
            ),
        )}
      </dl>
    </details>
  );
}
