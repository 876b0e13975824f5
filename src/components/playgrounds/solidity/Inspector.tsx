import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Engine } from "../../../models/solidity/engine.ts";
import type { RunReport, RunRow } from "../../../models/solidity/run/report.ts";
import DocumentBrowser from "./DocumentBrowser.tsx";
import styles from "./inspector.module.css";
import shared from "./styles.module.css";
import Trace from "./Trace.tsx";

interface Props {
  engine: Engine;
  report: RunReport;
  fresh: boolean;
  /** The row of the picked transaction, if any was sent. */
  row: RunRow | undefined;
  step: number | undefined;
  /** Each change of it brings the viewer into sight. */
  summons: number;
  onStep(step: number): void;
}

/** The viewer and the ethdebug output, one at a time. */
export default function Inspector(props: Props): ReactNode {
  const { engine, report, row, summons } = props;
  // The output is shown until the viewer is next called for.
  const [browsingAt, setBrowsingAt] = useState<number>();
  const section = useRef<HTMLElement>(null);
  const answered = useRef(summons);
  const stepping = row !== undefined && browsingAt !== summons;

  useEffect(() => {
    if (answered.current === summons) return;
    answered.current = summons;
    // A viewer that is still to come takes the focus if nothing has it.
    (document.activeElement as HTMLElement | null)?.blur();
    section
      .current!.querySelector<HTMLElement>('[aria-label="Debugger"]')
      ?.focus({ preventScroll: true });
    const { matches: still } = matchMedia("(prefers-reduced-motion: reduce)");
    section.current!.scrollIntoView({ behavior: still ? "instant" : "smooth" });
  }, [summons]);

  return (
    <section
      ref={section}
      aria-label="Inspect"
      className={`${shared.card} ${styles.inspector}`}
    >
      <div role="group" aria-label="Views" className={styles.views}>
        {row && (
          <button
            type="button"
            aria-pressed={stepping}
            onClick={() => setBrowsingAt(undefined)}
          >
            Steps
          </button>
        )}
        <button
          type="button"
          aria-pressed={!stepping}
          onClick={() => setBrowsingAt(summons)}
        >
          ethdebug output
        </button>
        {report.rows.some(({ status }) => status === "failed") && (
          <span className={`${styles.verdict} ${shared.failed}`}>
            The results above show a failure.
          </span>
        )}
      </div>
      {row && (
        <div hidden={!stepping}>
          <Trace {...props} row={row} />
        </div>
      )}
      {!stepping && <DocumentBrowser engine={engine} report={report} />}
    </section>
  );
}
