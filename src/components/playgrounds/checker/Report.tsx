import { useState, type ReactNode } from "react";
import type { ShownReport } from "../../../models/checker/worker.ts";
import { versionWords } from "../../../reference/format/check/summary.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { figure } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import Message from "../../ui/Message.tsx";
import Coverage from "./Coverage.tsx";
import Problem, { type Reveal } from "./Problem.tsx";
import styles from "./report.module.css";

interface Props {
  report: ShownReport;
  onReveal?: Reveal;
  /** The offer to upgrade, or its result. */
  children: ReactNode;
}

const VERDICTS = {
  valid: ["Valid", styles.ok],
  invalid: ["Invalid", styles.error],
  unreadable: ["Not checked", styles.error],
};

const PAGE = 25;

export default function Report({
  report,
  onReveal,
  children,
}: Props): ReactNode {
  const { file, outcome, recognised, problems, coverage } = report;
  const [shown, setShown] = useState(PAGE);
  const [verdict, tone] = VERDICTS[outcome];
  return (
    <article className={styles.report}>
      <h2>
        <span className={tone}>{verdict}</span> {visibly(file)}
      </h2>
      {recognised && (
        <dl className={styles.facts}>
          <dt>Found</dt>
          <dd>
            <Message>{recognised}</Message>
          </dd>
          <dt>Format</dt>
          <dd>{versionWords(report)}</dd>
        </dl>
      )}
      {children}
      <Sentences title="What this release of solc lacks" list={report.lacks} />
      {problems.length > 0 && (
        <ul className={styles.problems} aria-label="Problems">
          {problems.slice(0, shown).map((group, index) => (
            <Problem key={index} group={group} onReveal={onReveal} />
          ))}
        </ul>
      )}
      {problems.length > shown && (
        <Button onClick={() => setShown(shown + PAGE)}>
          Show more ({figure(problems.length - shown)} left)
        </Button>
      )}
      {coverage && <Coverage counts={coverage} />}
      <Sentences title="What could not be checked" list={report.unchecked} />
    </article>
  );
}

function Sentences({
  title,
  list,
}: {
  title: string;
  list: string[];
}): ReactNode {
  if (list.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul>
        {list.map((sentence) => (
          <li key={sentence}>
            <Message>{sentence}</Message>
          </li>
        ))}
      </ul>
    </>
  );
}
