import type { Remote } from "comlink";
import { useMemo } from "react";
import { underline, type Underline } from "../../../models/editor/read-text.ts";
import type { evaluateScenario } from "../../../models/pointer/check-scenario.ts";
import {
  readWorkText,
  type Readings,
} from "../../../models/pointer/linking.ts";
import type { PointerReport } from "../../../models/pointer/report.ts";
import {
  byText,
  type PointerWork,
  type TextName,
} from "../../../models/pointer/work.ts";
import {
  useLastDefined,
  useWorker,
  type WorkerState,
} from "../../ui/useWorker.ts";

export interface EvaluatedWork extends Pick<
  WorkerState<unknown>,
  "busy" | "failure" | "retry"
> {
  readings: Readings;
  /** The report of the latest text that had one. */
  report?: PointerReport;
  /** Whether `report` is of the text as it is now. */
  fresh: boolean;
  /** What keeps each text from being evaluated. */
  problems: Record<TextName, Underline[]>;
}

const start = (): Worker =>
  new Worker(new URL("../../../models/pointer/worker.ts", import.meta.url));

/** Reads the work's three texts, and has them evaluated whenever one changes. */
export function useEvaluation(work: PointerWork, page: number): EvaluatedWork {
  const pointer = useReading("pointer", work);
  const templates = useReading("templates", work);
  const state = useReading("state", work);
  const readings = useMemo(
    () => ({ pointer, templates, state }),
    [pointer, templates, state],
  );

  const { version, limits } = work;
  const job = useMemo(() => {
    if (Object.values(readings).some(({ fault }) => fault)) return undefined;
    const given = {
      ...byText((name) => readings[name].parsed!.value),
      version,
      limits,
    };
    return (evaluate: Remote<typeof evaluateScenario>) =>
      evaluate(given, { page });
  }, [readings, version, limits, page]);
  const { answer, busy, failure, retry } = useWorker(start, job);

  const problems = useMemo(
    () =>
      byText((name) =>
        underline(
          readings[name],
          answer?.problems.filter(({ part }) => part === name),
        ),
      ),
    [readings, answer],
  );
  const report = useLastDefined(answer?.report);
  const fresh = answer?.report !== undefined;
  return { readings, report, fresh, problems, busy, failure, retry };
}

function useReading(name: TextName, work: PointerWork): Readings[TextName] {
  const text = work[name];
  return useMemo(() => readWorkText(name, text), [name, text]);
}
