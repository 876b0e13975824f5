import type { ReactNode } from "react";
import type { ShownReport } from "../../../models/checker/worker.ts";
import { tally } from "../../../reference/format/check/summary.ts";
import type { CheckProgress } from "../../../reference/format/index.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { counted } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import type { WorkerState } from "../../ui/useWorker.ts";
import styles from "./styles.module.css";

const STAGES = {
  reading: "Reading",
  checking: "Checking",
  locating: "Finding lines in",
};

const CANCELLED = "You cancelled the check.";

interface Props {
  check: WorkerState<ShownReport[]>;
  /** Those on the page. While the reader types they stay, so that nothing flickers. */
  reports: ShownReport[] | undefined;
  progress: CheckProgress | undefined;
  slow: boolean;
}

/** The verdict on all input, or how far the check has come. */
export default function Status(props: Props): ReactNode {
  const { check, reports, progress, slow } = props;
  const waiting = check.busy && (slow || !reports);
  return (
    <div className={styles.status}>
      <p role="status">{waiting ? "Checking…" : visibly(summaryOf(props))}</p>
      {waiting && (
        <>
          <progress aria-label="Progress" value={progress?.fraction} />
          <Button onClick={() => check.cancel(CANCELLED)}>Cancel</Button>
          {progress && (
            <span className={styles.muted}>
              {STAGES[progress.stage]} {visibly(progress.file)}
            </span>
          )}
        </>
      )}
      {check.failure && <Button onClick={check.retry}>Check again</Button>}
    </div>
  );
}

function summaryOf({ check: { failure }, reports }: Props): string {
  if (failure === CANCELLED) return failure;
  if (failure) return `The check stopped: ${failure}`;
  if (!reports) return "Nothing to check yet";
  const several =
    reports.length > 1 ? ` in ${counted(reports.length, "file")}` : "";
  return `Found ${tally(reports)}${several}`;
}
