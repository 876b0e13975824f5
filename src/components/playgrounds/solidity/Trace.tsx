import { releaseProxy, type Remote } from "comlink";
import { useEffect, useState, type ReactNode } from "react";
import type { Session } from "../../../models/program/debugger/index.ts";
import type { Engine } from "../../../models/solidity/engine.ts";
import type { RunReport, RunRow } from "../../../models/solidity/run/report.ts";
import { MAX_RECORDED_STEPS } from "../../../models/solidity/work.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { counted } from "../../../reference/format/wording.ts";
import Viewer from "../../views/Viewer/index.tsx";
import DecodedText from "./DecodedText.tsx";
import styles from "./inspector.module.css";
import shared from "./styles.module.css";

interface Props {
  engine: Engine;
  report: RunReport;
  fresh: boolean;
  /** The row of the transaction to show. */
  row: RunRow;
  step: number | undefined;
  onStep(step: number): void;
}

interface Recording {
  key: number;
  report: RunReport;
  row: RunRow;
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
        <DecodedText className={shared.title} text={row.title} />{" "}
        {!upToDate && "Recording… "}
        {upToDate && visibly(shown.message ?? "")}
        {steps > MAX_RECORDED_STEPS &&
          `Only the first ${counted(MAX_RECORDED_STEPS, "step")} are recorded, and then the call is undone.`}
      </p>
      {report.optimized && (
        <p className={styles.subject}>
          The optimizer is on, so some statements have no stop, inlined
          functions are missing from the call stack, and a caller's line may be
          an earlier one.
        </p>
      )}
      {shown?.session && (
        <div className={styles.viewer} inert={!fresh || !upToDate}>
          <Viewer
            key={shown.key}
            session={shown.session}
            autoFocus
            initialStep={step}
            onStep={fresh && upToDate ? onStep : undefined}
            note="solc gives no locations for local variables yet. Arguments are known only at a function's entry and results at its exit, and neither if the optimizer inlined it."
          />
        </div>
      )}
    </>
  );
}
