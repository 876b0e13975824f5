import { useEffect, useRef, useState, type ReactNode } from "react";
import type { CompilerFile } from "../../../models/solidity/download-compiler.ts";
import { withLine, withText } from "../../../models/solidity/edits.ts";
import type { RunReport, RunRow } from "../../../models/solidity/run/report.ts";
import { megabytes } from "../../../models/solidity/summary.ts";
import { mainText, type SolidityWork } from "../../../models/solidity/work.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { CONSTRUCTOR } from "../../../reference/solidity/test-files/syntax.ts";
import { updateExpectations } from "../../../reference/solidity/test-files/update.ts";
import CallForm from "./CallForm.tsx";
import type { Jump } from "./FileEditor.tsx";
import Problems from "./Problems.tsx";
import Rows from "./Rows.tsx";
import RunBar from "./RunBar.tsx";
import styles from "./calls.module.css";
import type { Run } from "./useRun.ts";

interface Props {
  work: SolidityWork;
  run: Run;
  compiler: CompilerFile;
  picked: number | undefined;
  /** The reader has pressed the button. */
  onRun(): void;
  onChange(work: SolidityWork): void;
  onPick(index: number): void;
  onJump(jump: Jump): void;
}

/** What a run came to, and the form that adds a call to it. */
export default function Calls(props: Props): ReactNode {
  const { work, run, compiler, picked, onChange, onPick, onJump } = props;
  const { report, fresh } = run;
  const list = useRef<HTMLDivElement>(null);
  /** The lines that the form has added, and that have not been run yet. */
  const added = useRef<number[]>([]);
  // The form outlasts a compile error, so that it keeps what was typed in it.
  const [contract, setContract] = useState<RunReport["contract"]>();
  if (report?.compiled && report.contract !== contract)
    setContract(report.contract);

  function accept(rows: RunRow[]): void {
    const verdicts = rows.map(({ verdict }) => verdict!);
    const text = updateExpectations(mainText(work), verdicts);
    if (text === mainText(work)) return;
    onChange(withText(work, work.main, text));
    run.start();
  }

  function call(written: string): void {
    const edit = withLine(work, written);
    added.current.push(edit.line);
    onChange(edit.work);
    run.start();
  }

  // A new call has no arrow, so it gets its first outcome as its expectation.
  useEffect(() => {
    if (!fresh || added.current.length === 0) return;
    const lines = added.current.splice(0);
    accept(report!.rows.filter((row) => isOpen(row, lines)));
    list.current!.scrollTop = picked === 0 ? 0 : list.current!.scrollHeight;
  });

  return (
    <section aria-label="Run" className={styles.calls}>
      <RunBar run={run} compiler={compiler} onRun={props.onRun} />
      <div
        ref={list}
        role="group"
        aria-label="Outcome"
        tabIndex={0}
        className={styles.outcome}
      >
        {report ? (
          <>
            <Problems problems={report.problems} onJump={onJump} />
            {report.readingNote && (
              <p role="note" className={styles.reading}>
                {visibly(work.main)} is {report.readingNote}.
              </p>
            )}
            <Rows
              rows={report.rows}
              picked={picked}
              onPick={onPick}
              onLine={(line) => onJump({ file: work.main, line })}
              onAccept={fresh ? (row) => accept([row]) : undefined}
            />
          </>
        ) : (
          <Welcome main={work.main} size={compiler.size} />
        )}
      </div>
      {contract && (
        <div hidden={!report?.compiled}>
          <CallForm key={contract.name} contract={contract} onCall={call} />
        </div>
      )}
    </section>
  );
}

/** Whether it is one of these lines, and a call that expects nothing yet. */
function isOpen({ verdict }: RunRow, lines: number[]): boolean {
  const line = verdict?.expectation;
  return (
    line?.kind === "call" &&
    lines.includes(line.line) &&
    line.subject !== CONSTRUCTOR &&
    !line.hasArrow
  );
}

function Welcome({ main, size }: { main: string; size: number }): ReactNode {
  return (
    <ol className={styles.welcome}>
      <li>
        <b>Compile and run.</b> The last contract in {visibly(main)} is
        deployed, and the calls after its <code>// ----</code> line are made.
        The first run downloads the compiler ({megabytes(size)} MB).
      </li>
      <li>
        <b>Step through a call.</b> Watch each state variable change, and see
        the bytes that its pointer finds.
      </li>
      <li>
        <b>Change anything.</b> The code runs again when you pause. Add calls
        with a form, or paste a test file of your own.
      </li>
    </ol>
  );
}
