import clsx from "clsx";
import type { ReactNode } from "react";
import type { Effects, RunRow } from "../../../models/solidity/run/report.ts";
import { visiblyInLines } from "../../../reference/format/visible.ts";
import { counted, figure } from "../../../reference/format/wording.ts";
import { canUpdate } from "../../../reference/solidity/test-files/update.ts";
import Button from "../../ui/Button.tsx";
import { SIGNS } from "../../ui/Editor/verdicts.ts";
import DecodedText from "./DecodedText.tsx";
import styles from "./results.module.css";
import shared from "./styles.module.css";

interface Props {
  rows: readonly RunRow[];
  picked: number | undefined;
  onPick(index: number): void;
  onLine(line: number): void;
  /** Absent while the rows are of earlier text. */
  onAccept?(row: RunRow): void;
}

/** The deployment, and what each line of the main file came to. */
export default function Rows({ rows, ...props }: Props): ReactNode {
  if (rows.length === 0) return null;
  return (
    <ol aria-label="Results" className={styles.rows}>
      {rows.map((row, index) => (
        <Item key={index} row={row} {...props} />
      ))}
    </ol>
  );
}

function Item(props: Omit<Props, "rows"> & { row: RunRow }): ReactNode {
  const { row, picked, onPick, onLine, onAccept } = props;
  const { title, line, status, note, verdict, transaction } = row;
  const current = transaction !== undefined && transaction.index === picked;
  return (
    <li className={clsx(current && styles.current)}>
      <span aria-hidden className={clsx(styles.sign, status && shared[status])}>
        {status && SIGNS[status]}
      </span>
      <div>
        <DecodedText className={shared.title} text={title} />
        {transaction && <Outcome {...transaction} />}
        {status === "failed" && verdict?.obtained !== undefined && (
          <dl className={styles.sides}>
            <dt>expected</dt>
            <dd>{visiblyInLines(verdict.expected ?? "")}</dd>
            <dt>obtained</dt>
            <dd>{visiblyInLines(verdict.obtained)}</dd>
          </dl>
        )}
        {note && <div className={shared.note}>{visiblyInLines(note)}</div>}
        <div className={styles.facts}>
          {line && (
            <button
              type="button"
              className={shared.link}
              onClick={() => onLine(line)}
            >
              Line {line} {status}
            </button>
          )}
          {transaction && <span>{counted(transaction.steps, "step")}</span>}
          {transaction?.gas !== undefined && (
            <span>{figure(transaction.gas)} gas</span>
          )}
          {verdict && canUpdate(verdict) && (
            <Button disabled={!onAccept} onClick={() => onAccept!(row)}>
              Expect what was obtained
            </Button>
          )}
        </div>
      </div>
      {transaction && (
        <Button
          aria-label={`Step through ${visiblyInLines(title)}`}
          aria-pressed={current}
          onClick={() => onPick(transaction.index)}
        >
          Step through
        </Button>
      )}
    </li>
  );
}

function Outcome({ outcome, failed, events, moreEvents }: Effects): ReactNode {
  return (
    <>
      {outcome && (
        <DecodedText className={clsx(failed && shared.failed)} text={outcome} />
      )}
      {events.map((event, index) => (
        <DecodedText key={index} text={`emitted ${event}`} />
      ))}
      {moreEvents > 0 && <samp>and {counted(moreEvents, "more event")}</samp>}
    </>
  );
}
