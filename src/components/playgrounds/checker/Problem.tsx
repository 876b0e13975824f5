import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import type { ShownGroup } from "../../../models/checker/worker.ts";
import type { ProblemPlace } from "../../../reference/format/index.ts";
import { ruleRoute } from "../../../reference/format/rule-page.ts";
import { visibly, visiblyInLines } from "../../../reference/format/visible.ts";
import { figure } from "../../../reference/format/wording.ts";
import Message from "../../ui/Message.tsx";
import styles from "./report.module.css";

/** Shows a place in the editor. Files have none. */
export type Reveal = (place: ProblemPlace) => void;

interface Props {
  group: ShownGroup;
  onReveal?: Reveal;
}

export default function Problem({ group, onReveal }: Props): ReactNode {
  const { severity, rule, count, message, remedy, excerpt, places } = group;
  const unlisted = count - places.length;
  return (
    <li className={styles.problem} data-severity={severity}>
      <p className={styles.heading}>
        <strong className={styles[severity]}>
          {severity === "error" ? "Error" : "Warning"}
        </strong>
        {/* In this tab, the link would cost the reader their files. */}
        <Link
          to={ruleRoute(rule)}
          target="_blank"
          title="The rule, in a new tab"
        >
          {rule}
        </Link>
        {count > 1 && <span>{figure(count)} times</span>}
      </p>
      <p>
        <Message>{message}</Message>
      </p>
      <LineAndPath place={group} onReveal={onReveal} />
      {excerpt && (
        <pre className={styles.excerpt}>
          {visiblyInLines(excerpt.before)}
          <mark>{visiblyInLines(excerpt.at) || " "}</mark>
          {visiblyInLines(excerpt.after)}
        </pre>
      )}
      <p>
        <strong>Remedy.</strong> <Message>{remedy}</Message>
      </p>
      {places.length > 1 && (
        <details>
          <summary>Other places</summary>
          <ul>
            {places.slice(1).map((place, index) => (
              <li key={index}>
                {place.message !== message && (
                  <Message>{place.message}</Message>
                )}
                <LineAndPath place={place} onReveal={onReveal} />
              </li>
            ))}
            {unlisted > 0 && <li>and {figure(unlisted)} more</li>}
          </ul>
        </details>
      )}
    </li>
  );
}

function LineAndPath({
  place,
  onReveal,
}: {
  place: ProblemPlace;
  onReveal?: Reveal;
}): ReactNode {
  const words = `Line ${place.line}, column ${place.column}`;
  return (
    <p className={styles.place}>
      {onReveal ? (
        <button type="button" onClick={() => onReveal(place)}>
          {words}
        </button>
      ) : (
        words
      )}
      {place.path && <> · {visibly(place.path)}</>}
    </p>
  );
}
