import { useEffect, useState, type ReactNode } from "react";
import type {
  Pause,
  Session,
} from "../../reference/solidity/debugger/index.ts";
import ValueTree from "../ValueTree/index.tsx";

export interface ViewerProps {
  /** Must keep its identity. For another trace, remount the viewer with a `key`. */
  session: Session;
  /** The default is the first step that shows source code. Past the end means the end. */
  initialStep?: number;
  onStep?(step: number): void;
  /** Shown under the variables: what the reader should know about this debug data. */
  note?: ReactNode;
}

/** Steps through one trace. */
export default function Viewer({
  session,
  initialStep = 0,
  onStep,
  note,
}: ViewerProps): ReactNode {
  const [step, setStep] = useState(initialStep);
  const [steps, setSteps] = useState(0);
  const [pause, setPause] = useState<Pause>();
  useEffect(() => {
    session.outline().then(async ({ steps }) => {
      setSteps(steps);
      setPause(await session.at(Math.min(step, steps)));
    });
  }, [session, step]);
  return (
    <section aria-label="Debugger">
      <input
        type="range"
        aria-label="Step"
        max={steps}
        value={step}
        onChange={({ target }) => {
          setStep(target.valueAsNumber);
          onStep?.(target.valueAsNumber);
        }}
      />
      <ValueTree
        label="Variables"
        nodes={pause?.groups.flatMap(({ nodes }) => nodes) ?? []}
      />
      {note}
    </section>
  );
}
