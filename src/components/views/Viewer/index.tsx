import { useCallback, useState, type ReactNode } from "react";
import { visibly } from "../../../reference/format/visible.ts";
import Stepper, { type ViewerProps } from "./live/Stepper.tsx";
import styles from "./live/styles.module.css";
import { useAnswer } from "./live/useAnswer.ts";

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
          The debugger could not do that: {visibly(error.message)}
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
