import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { REGIONS_PER_PAGE } from "../../../models/pointer/sizes.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
  type PointerWork,
} from "../../../models/pointer/work.ts";
import Button from "../../ui/Button.tsx";
import Failure from "../../ui/Lazy/Failure.tsx";
import panel from "../../ui/panel.module.css";
import ShareButton from "../../ui/ShareButton/index.tsx";
import VersionSelect from "../../ui/VersionSelect.tsx";
import Regions, { Summary } from "../Regions/index.tsx";
import Inputs from "./Inputs.tsx";
import Stepper from "./Stepper.tsx";
import styles from "./styles.module.css";
import Upgrade from "./Upgrade.tsx";
import { useEvaluation } from "./useEvaluation.ts";
import { useLinking } from "./useLinking.ts";

interface Props {
  work: PointerWork;
  onChange(work: PointerWork): void;
  /** Where the focus goes first. */
  start?: "edit" | "step";
  stateOpen?: boolean;
  /** Controls of the page around it, shown before the share button. */
  children?: ReactNode;
}

/** Edit a pointer, its templates and a state; see the result, and step through how it came about. */
export default function Explainer({
  work,
  onChange,
  start,
  stateOpen = false,
  children,
}: Props): ReactNode {
  // A page of regions is chosen for one input, and is forgotten when that changes.
  const input = [work.version, work.pointer, work.templates, work.state].join();
  const [chosen, setChosen] = useState({ input, page: 0 });
  const step = work.step;
  const [stepPage, setStepPage] = useState(0);
  const page =
    step !== undefined ? stepPage : chosen.input === input ? chosen.page : 0;

  const evaluation = useEvaluation(work, page);
  const { report, fresh, busy, failure, retry } = evaluation;
  const told = step === undefined ? undefined : report?.steps[step];
  const shownStep = told && step;
  const pageOfStep = Math.floor(
    Math.max((told?.regionCount ?? 0) - 1, 0) / REGIONS_PER_PAGE,
  );
  if (pageOfStep !== stepPage) setStepPage(pageOfStep);
  const { lit, decorations, pointAtRegion, pointAtText } = useLinking(
    evaluation,
    shownStep,
  );

  return (
    <div className={styles.explainer}>
      <div className={styles.top}>
        {children}
        <VersionSelect
          label="Read as"
          value={work.version}
          onChange={(version) =>
            onChange({ ...work, version, step: undefined })
          }
        />
        <ShareButton
          stored={storedPointerWork}
          work={work}
          route={POINTER_PLAYGROUND}
        />
        {work.limits && (
          <Button onClick={() => onChange({ ...work, limits: undefined })}>
            Use the default limits
          </Button>
        )}
      </div>
      <Inputs
        work={work}
        evaluation={evaluation}
        decorations={decorations}
        onEdit={(name, text) =>
          onChange({ ...work, [name]: text, step: undefined })
        }
        onPoint={pointAtText}
        autoFocus={start === "edit"}
        stateOpen={stateOpen}
      >
        <div className={clsx(panel.results, styles.outputs)} aria-busy={busy}>
          <Upgrade
            work={work}
            readings={evaluation.readings}
            onChange={onChange}
          />
          {failure && (
            <Failure retry={retry}>The evaluator stopped: {failure}</Failure>
          )}
          {report && (
            <Stepper
              report={report}
              step={shownStep}
              disabled={!fresh && !busy}
              autoFocus={start === "step"}
              onStep={(step) => onChange({ ...work, step })}
            />
          )}
          <div role="status" className={styles.verdict}>
            {report && fresh ? (
              <Summary report={report} soFar={told?.regionCount} />
            ) : (
              <p className={styles.hint}>
                {busy
                  ? "Evaluating…"
                  : `${failure ? "Not evaluated" : "Invalid input"}.${report ? " This is the last result." : ""}`}
              </p>
            )}
          </div>
          {report && (
            <Regions
              report={report}
              step={fresh || busy ? shownStep : undefined}
              lit={lit}
              onPoint={pointAtRegion}
            />
          )}
          {report && !told && report.regionCount > REGIONS_PER_PAGE && (
            <Pager
              page={page}
              regionCount={report.regionCount}
              onPage={(page) => setChosen({ input, page })}
            />
          )}
        </div>
      </Inputs>
    </div>
  );
}

function Pager({
  page,
  regionCount,
  onPage,
}: {
  page: number;
  regionCount: number;
  onPage(page: number): void;
}): ReactNode {
  const last = Math.ceil(regionCount / REGIONS_PER_PAGE) - 1;
  const targets = { First: 0, Previous: page - 1, Next: page + 1, Last: last };
  return (
    <div role="group" aria-label="Pages of regions" className={panel.actions}>
      {Object.entries(targets).map(([label, target]) => (
        <Button
          key={label}
          onClick={() => onPage(Math.min(Math.max(target, 0), last))}
        >
          {label}
        </Button>
      ))}
      <span className={styles.hint} aria-live="polite">
        Page {page + 1} of {last + 1}
      </span>
    </div>
  );
}
