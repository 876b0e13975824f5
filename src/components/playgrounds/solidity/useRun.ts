import { useEffect, useState } from "react";
import type { Engine, RunProgress } from "../../../models/solidity/engine.ts";
import type { RunReport } from "../../../models/solidity/run/report.ts";
import type { Project } from "../../../models/solidity/work.ts";

export type Status =
  | RunProgress
  | { kind: "idle" | "stopped" | "done" }
  | { kind: "broken"; message: string };

export interface Run {
  status: Status;
  /** Of the last run that ended, which may be of earlier text. */
  report?: RunReport;
  /** Whether the report is of the project as it is now. */
  fresh: boolean;
  start(): void;
  stop(): void;
}

/** A pause in typing, in milliseconds. */
const PAUSE = 500;

/** Does nothing until it is started. From then until it is stopped, it runs the project after each change. */
export function useRun(
  engine: Engine,
  { files, main, settings }: Project,
): Run {
  const [status, setStatus] = useState<Status>({ kind: "idle" });
  const [last, setLast] = useState<Project & { report: RunReport }>();
  // `first` is true until the run that was asked for begins, which needs no pause.
  const [started, setStarted] = useState<{ first: boolean }>();

  useEffect(() => () => engine.stop(), [engine]);

  useEffect(() => {
    if (!started) return;
    const project = { files, main, settings };
    const overtaken = new AbortController();
    const { signal } = overtaken;
    async function run(): Promise<void> {
      started!.first = false;
      try {
        const report = await engine.run(project, signal, setStatus);
        if (signal.aborted) return;
        setLast({ ...project, report });
        setStatus({ kind: "done" });
      } catch (error) {
        if (!signal.aborted)
          halt({ kind: "broken", message: (error as Error).message });
      }
    }
    const timer = setTimeout(run, started.first ? 0 : PAUSE);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [engine, files, main, settings, started]);

  function halt(why: Status): void {
    setStarted(undefined);
    setLast(undefined);
    setStatus(why);
  }

  return {
    status,
    report: last?.report,
    fresh:
      status.kind === "done" &&
      last?.files === files &&
      last.main === main &&
      last.settings === settings,
    start: () => setStarted({ first: true }),
    stop() {
      halt({ kind: "stopped" });
      engine.stop();
    },
  };
}
