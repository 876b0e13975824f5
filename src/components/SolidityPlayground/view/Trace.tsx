import { releaseProxy, type Remote } from "comlink";
import { useEffect, useState, type ReactNode } from "react";
import type { Session } from "../../../reference/solidity/debugger/index.ts";
import Viewer from "../../Viewer/index.tsx";
import type { Engine } from "../engine.ts";
import type { Report, Row } from "../run/report.ts";
import { count } from "../words.ts";
import { MAX_RECORDED_STEPS } from "../work.ts";
import Sample from "./Sample.tsx";
import styles from "./styles.module.css";

interface Props {
  engine: Engine;
  report: Report;
  fresh: boolean;
  /** The row of the transaction to show. */
  row: Row;
  step: number | undefined;
  onStep(step: number): void;
}

interface Recording {
  key: number;
  report: Report;
  row: Row;
  session?: Session;
  message?: string;
}

let recordings = 0;

/** Has a transaction recorded, and shows it in the viewer. The last one stays until the next is ready. */
export default function Trace(props: Props): ReactNode {
  const { engine, report, fresh, row, step, onStep } = props;
  const [shown, setShown] = useState<Recording>();
  const upToDate = shown?.report === report && shown.row === row;

  useEffect(() => {
    if (!fresh || upToDate) return;
    let wanted = true;
    const show = (part: Partial<Recording>): void => {
      if (wanted) setShown({ key: recordings++, report, row, ...part });
    };
    engine
      .ask(async (api) => ({
        session: await api.debug(row.transaction!.index),
      }))
      .then(
        ({ session }) =>
          show(
            session
              ? { session: session as unknown as Session }
              : { message: "No code ran, so there are no steps." },
          ),
        (error: Error) =>
          show({ message: `This could not be recorded: ${error.message}` }),
      );
    return () => void (wanted = false);
  }, [engine, report, fresh, row, upToDate]);

  useEffect(() => {
    const remote = shown?.session as Remote<unknown> | undefined;
    // This frees the trace. The viewer may still be waiting for an answer, and then ask more.
    return () => void setTimeout(() => remote?.[releaseProxy](), 10_000);
  }, [shown]);

  const { steps } = row.transaction!;
  return (
    <>
      <p role="status" className={styles.subject}>
        <Sample className={styles.title} text={row.title} />{" "}
        {!upToDate && "Recording… "}
        {upToDate && shown.message}
        {steps > MAX_RECORDED_STEPS &&
          `Only the first ${count(MAX_RECORDED_STEPS, "step")} are recorded, and then the call is undone.`}
      </p>
      {shown?.session && (
        <div className={styles.viewer} inert={!fresh || !upToDate}>
          <Viewer
            key={shown.key}
            session={shown.session}
            autoFocus
            initialStep={step}
            onStep={fresh && upToDate ? onStep : undefined}
            note="Only state variables and immutables are shown: solc gives no locations for local variables and parameters."
          />
        </div>
      )}
    </>
  );
}
