import { useCallback, useState, type ReactNode } from "react";
import type { Session } from "../../reference/solidity/debugger/index.ts";
import type { Unit } from "./live/commands.ts";
import Stepper from "./live/Stepper.tsx";
import styles from "./live/styles.module.css";
import { useAnswer } from "./live/useAnswer.ts";

export interface ViewerProps {
  /** Must keep its identity. For another trace, remount the viewer with a `key`. */
  session: Session;
  /** The default is the first step that shows source code. Past the end means the end. */
  initialStep?: number;
  /** How far a step goes until the reader says otherwise. */
  initialUnit?: Unit;
  onStep?(step: number): void;
  /** Shown under the variables: what the reader should know about this debug data. */
  note?: ReactNode;
  /** Shown until the first step can be. */
  placeholder?: ReactNode;
  /** Takes the focus if nothing has it, so that the keys work at once. */
  autoFocus?: boolean;
}

const LOADING = (
  <p role="status" className={styles.loading}>
    Reading the trace…
  </p>
);

/** Steps through one trace. It lays itself out for the width that it is given. */
export default function Viewer(props: ViewerProps): ReactNode {
  const { session, placeholder = LOADING } = props;
  const [error, setError] = useState<Error>();
  const ask = useCallback(() => session.outline(), [session]);
  const { answer: outline } = useAnswer(ask, setError);
  const waiting = !error && placeholder;
  return (
    <>
      {error && (
        <p role="alert" className={styles.error}>
          The debugger could not do that: {error.message}
        </p>
      )}
      {outline ? (
        <Stepper
          {...props}
          outline={outline}
          placeholder={waiting}
          onError={setError}
        />
      ) : (
        waiting
      )}
    </>
  );
}
