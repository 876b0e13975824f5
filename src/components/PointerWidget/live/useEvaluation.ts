import { useEffect, useMemo, useState } from "react";
import type { Report } from "../../../reference/pointers/report/report.ts";
import type { Mark } from "../../Editor/index.tsx";
import { useWorker } from "../../hooks/useWorker.ts";
import { TEXTS, type PointerWork, type TextName } from "../work.ts";
import { spanOf, type Readings } from "./linking.ts";
import { readText } from "./read-work.ts";
import type { Evaluate, Outcome } from "./worker.ts";

export interface Evaluation {
  readings: Readings;
  /** The report of the latest text that had one. */
  report?: Report;
  /** Whether `report` is of the text as it is now. */
  fresh: boolean;
  busy: boolean;
  /** What keeps each text from being evaluated. */
  problems: Record<TextName, Mark[]>;
  failure?: { message: string; retry(): void };
}

const start = (): Worker => new Worker(new URL("./worker.ts", import.meta.url));

/** Evaluates the work, off the main thread, whenever its text changes. */
export function useEvaluation(work: PointerWork, page: number): Evaluation {
  const pointer = useMemo(
    () => readText("pointer", work.pointer),
    [work.pointer],
  );
  const templates = useMemo(
    () => readText("templates", work.templates),
    [work.templates],
  );
  const state = useMemo(() => readText("state", work.state), [work.state]);
  const readings = useMemo(
    () => ({ pointer, templates, state }),
    [pointer, templates, state],
  );
  const parses = TEXTS.every((name) => readings[name].parsed);

  const inWorker = useWorker<Evaluate>(start);
  const [done, setDone] = useState<{
    of: Readings;
    page: number;
    outcome?: Outcome;
    failure?: string;
  }>();
  const [report, setReport] = useState<Report>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!parses) return;
    let wanted = true;
    const [pointer, templates, state] = TEXTS.map(
      (name) => readings[name].parsed!.value,
    );
    inWorker((evaluate) =>
      evaluate({ pointer, templates, state, limits: work.limits }, page),
    ).then(
      (outcome) => {
        if (!wanted) return;
        setDone({ of: readings, page, outcome });
        if (outcome.report) setReport(outcome.report);
      },
      (error: Error) =>
        wanted && setDone({ of: readings, page, failure: error.message }),
    );
    return () => void (wanted = false);
  }, [parses, readings, work.limits, page, inWorker, attempt]);

  const current =
    done?.of === readings && done.page === page ? done : undefined;
  const problems = useMemo(
    () => problemsByText(readings, current?.outcome),
    [readings, current],
  );
  return {
    readings,
    report,
    fresh: current?.outcome?.report !== undefined,
    busy: parses && !current,
    problems,
    failure:
      current?.failure === undefined
        ? undefined
        : { message: current.failure, retry: () => setAttempt(attempt + 1) },
  };
}

function problemsByText(
  readings: Readings,
  outcome: Outcome | undefined,
): Record<TextName, Mark[]> {
  const of = (name: TextName): Mark[] => {
    const { fault, parsed } = readings[name];
    if (fault) return [fault];
    const found = (outcome?.problems ?? []).filter(({ part }) => part === name);
    return found.map(({ path, message }) => ({
      ...spanOf(parsed!, path),
      severity: "error",
      message,
    }));
  };
  return {
    pointer: of("pointer"),
    templates: of("templates"),
    state: of("state"),
  };
}
