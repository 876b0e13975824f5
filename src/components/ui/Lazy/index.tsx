import ErrorBoundary from "@docusaurus/ErrorBoundary";
import {
  useContext,
  useEffect,
  useState,
  type ComponentType,
  type ReactNode,
} from "react";
import Failure from "./Failure.tsx";
import { KeptContext, type Kept } from "./kept.ts";
import styles from "./styles.module.css";

interface Props<P> {
  wanted: boolean;
  /** Must keep its identity: define it outside the component. */
  load: () => Promise<{ default: ComponentType<P> }>;
  props: P;
  /** What stands in the HTML, and stays until the live widget is ready or if it fails. */
  children: ReactNode;
}

/** Swaps static HTML for a live widget, whose code is fetched only when it is wanted. */
export default function Lazy<P extends object>({
  wanted,
  load,
  props,
  children,
}: Props<P>): ReactNode {
  const [Widget, setWidget] = useState<ComponentType<P>>();
  const [failed, setFailed] = useState(false);
  const [kept] = useState<Kept>({});

  useEffect(() => {
    if (!wanted || failed) return;
    load().then(
      (module) => setWidget(() => module.default),
      () => setFailed(true),
    );
  }, [wanted, failed, load]);

  if (wanted && Widget) {
    return (
      <KeptContext value={kept}>
        <ErrorBoundary
          fallback={({ error, tryAgain }) => (
            <>
              {children}
              <Failure retry={tryAgain}>
                This widget stopped working: {error.message}
              </Failure>
              {kept.rescue?.(tryAgain)}
              {kept.setAside}
            </>
          )}
        >
          <Widget {...props} />
          <SetAside />
        </ErrorBoundary>
      </KeptContext>
    );
  }
  return (
    <>
      {children}
      {failed && (
        <Failure retry={() => setFailed(false)}>
          This widget could not be downloaded.
        </Failure>
      )}
      {wanted && !failed && (
        <p role="status" className={`${styles.loading} needs-script`}>
          Loading…
        </p>
      )}
    </>
  );
}

/** A component, so that it is read again after each retry. */
function SetAside(): ReactNode {
  return useContext(KeptContext).setAside;
}
