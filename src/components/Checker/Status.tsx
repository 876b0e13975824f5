import type { ReactNode } from "react";
import { counted, tally } from "../../reference/format/report-words.ts";
import type { Check } from "./useCheck.ts";
import styles from "./styles.module.css";

const STAGES = {
  reading: "Reading",
  checking: "Checking",
  locating: "Finding lines in",
};

/** The verdict on all input, or how far the check has come. */
export default function Status({
  check,
  slow,
}: {
  check: Check;
  slow: boolean;
}): ReactNode {
  const { outcome, busy, progress } = check;
  const waiting = busy && (slow || !outcome);
  return (
    <div className={styles.status}>
      <p role="status">{waiting ? "Checking…" : summaryOf(check)}</p>
      {waiting && (
        <>
          <progress aria-label="Progress" value={progress?.fraction} />
          <button
            type="button"
            className="button button--sm button--secondary"
            onClick={check.cancel}
          >
            Cancel
          </button>
          {progress && (
            <span className={styles.muted}>
              {STAGES[progress.stage]} {progress.file}
            </span>
          )}
        </>
      )}
      {!busy && outcome?.stopped && (
        <button
          type="button"
          className="button button--sm button--secondary"
          onClick={check.restart}
        >
          Check again
        </button>
      )}
    </div>
  );
}

function summaryOf({ outcome }: Check): string {
  if (!outcome) return "Nothing to check yet";
  const { reports, stopped } = outcome;
  if (!reports) return stopped!;
  const several =
    reports.length > 1 ? ` in ${counted(reports.length, "file")}` : "";
  return `Found ${tally(reports)}${several}`;
}
