import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Engine } from "../engine.ts";
import type { Report, Row } from "../run/report.ts";
import Output from "./Output.tsx";
import styles from "./styles.module.css";
import Trace from "./Trace.tsx";

interface Props {
  engine: Engine;
  report: Report;
  fresh: boolean;
  /** The row of the picked transaction, if any was sent. */
  row: Row | undefined;
  step: number | undefined;
  /** Each change of it brings the viewer into sight. */
  summons: number;
  onStep(step: number): void;
}

/** The viewer and the ethdebug output, one at a time. */
export default function Inspector(props: Props): ReactNode {
  const { engine, report, row, summons } = props;
  const [browsing, setBrowsing] = useState(false);
  const section = useRef<HTMLElement>(null);
  const answered = useRef(summons);
  const stepping = row !== undefined && !browsing;

  useEffect(() => {
    if (answered.current === summons) return;
    answered.current = summons;
    setBrowsing(false);
    section.current!.focus({ preventScroll: true });
    section.current!.scrollIntoView({ block: "start" });
  }, [summons]);

  return (
    <section
      ref={section}
      aria-label="Inspect"
      tabIndex={-1}
      className={`${styles.card} ${styles.inspector}`}
    >
      <div role="group" aria-label="Views" className={styles.tabs}>
        {row && (
          <button
            type="button"
            aria-pressed={stepping}
            onClick={() => setBrowsing(false)}
          >
            Steps
          </button>
        )}
        <button
          type="button"
          aria-pressed={!stepping}
          onClick={() => setBrowsing(true)}
        >
          ethdebug output
        </button>
      </div>
      {row && (
        <div hidden={!stepping}>
          <Trace {...props} row={row} />
        </div>
      )}
      {!stepping && <Output engine={engine} report={report} />}
    </section>
  );
}
