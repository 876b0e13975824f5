import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import type { ShownProblem } from "../../../models/example/review.ts";
import { schemaRules } from "../../../reference/format/problem.ts";
import { ruleRoute } from "../../../reference/format/rule-page.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Message from "../../ui/Message.tsx";
import styles from "./styles.module.css";

interface Props {
  schema: string;
  problems: readonly ShownProblem[];
  /** Whether screen readers should hear of changes. */
  live?: boolean;
}

const MOST_SHOWN = 20;
const BEFORE_MEANING = [
  "empty-input",
  "cut-off",
  "syntax-error",
  "too-large",
  "unsafe-integer",
  ...Object.keys(schemaRules),
];

export default function Verdict({ schema, problems, live }: Props): ReactNode {
  const errors = problems.filter(({ severity }) => severity === "error");
  const valid = errors.length === 0;
  // Someone who compares with a schema validator should not think that one of the two is broken.
  const fitsSchema = errors.every(({ rule }) => !BEFORE_MEANING.includes(rule));
  const hidden = problems.length - MOST_SHOWN;
  return (
    <div className={styles.verdict} role={live ? "status" : undefined}>
      <p>
        <strong className={valid ? styles.valid : styles.invalid}>
          {valid ? "Valid" : "Invalid"}
        </strong>{" "}
        <Link to={`/spec/${schema}`}>{schema}</Link>
        {!valid && fitsSchema && ", though its schema accepts it"}
      </p>
      {problems.length > 0 && (
        <ul>
          {problems
            .slice(0, MOST_SHOWN)
            .map(({ severity, rule, path, message }, index) => (
              <li key={index}>
                {severity === "warning" && (
                  <strong className={styles.warning}>Warning: </strong>
                )}
                <Message>{message}</Message>
                {path && (
                  <span className={styles.path}> at {visibly(path)}</span>
                )}{" "}
                {/* In this tab, the link would cost the reader their edits. */}
                <Link
                  to={ruleRoute(rule)}
                  target={live ? "_blank" : undefined}
                  className={styles.rule}
                >
                  {rule}
                </Link>
              </li>
            ))}
          {hidden > 0 && <li>and {hidden} more</li>}
        </ul>
      )}
    </div>
  );
}
