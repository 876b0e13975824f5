import {
  faBackwardFast,
  faBackwardStep,
  faForwardFast,
  faForwardStep,
} from "@fortawesome/free-solid-svg-icons";
import clsx from "clsx";
import { useEffect, useRef, type ReactNode } from "react";
import type { PointerReport } from "../../../models/pointer/report.ts";
import { figure } from "../../../reference/format/wording.ts";
import IconButton from "../../ui/IconButton/index.tsx";
import Message from "../../ui/Message.tsx";
import styles from "./styles.module.css";

interface Props {
  report: PointerReport;
  /** No step means the result, which comes after the last one. */
  step: number | undefined;
  onStep(step: number | undefined): void;
  /** While the text is invalid. Unmounting instead would take the focus again on its return. */
  disabled: boolean;
  autoFocus?: boolean;
}

export default function Stepper({
  report: { steps, moreSteps, error },
  step,
  onStep,
  disabled,
  autoFocus,
}: Props): ReactNode {
  const end = steps.length;
  const position = step ?? end;
  const told = step === undefined ? undefined : steps[step];
  const go = (next: number): void =>
    onStep(next >= end ? undefined : Math.max(next, 0));
  const slider = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (autoFocus) slider.current?.focus({ preventScroll: true });
  }, [autoFocus]);

  const where = told
    ? `Step ${position + 1} of ${end}`
    : error
      ? "Stopped"
      : "Result";
  return (
    <fieldset aria-label="Steps" disabled={disabled} className={styles.stepper}>
      <div className={styles.controls}>
        <IconButton
          icon={faBackwardFast}
          label="First step"
          onClick={() => go(0)}
        />
        <IconButton
          icon={faBackwardStep}
          label="Step back"
          onClick={() => go(position - 1)}
        />
        <IconButton
          icon={faForwardStep}
          label="Step forward"
          onClick={() => go(told ? position + 1 : 0)}
        />
        <IconButton
          icon={faForwardFast}
          label="Show the result"
          onClick={() => go(end)}
        />
        <input
          ref={slider}
          type="range"
          aria-label="Step"
          aria-valuetext={where}
          max={end}
          value={position}
          onChange={(event) => go(event.target.valueAsNumber)}
        />
      </div>
      <p
        aria-live="polite"
        className={clsx(styles.told, told && styles.current)}
      >
        <b>{where}.</b>{" "}
        <Message>
          {told?.text ??
            "Step forward to follow the evaluation from its start."}
        </Message>
        {moreSteps &&
          position >= end - 1 &&
          ` Only the first ${figure(end)} steps are kept.`}
      </p>
      {told && (
        <ul aria-label="Variables in scope" className={styles.variables}>
          {told.variables.length === 0 && <li>No variables are in scope.</li>}
          {told.variables.map(({ name, text, sort }) => (
            <li key={name}>
              <samp>
                {name} = {text}
              </samp>{" "}
              ({sort})
            </li>
          ))}
        </ul>
      )}
    </fieldset>
  );
}
