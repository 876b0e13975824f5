import { proxy } from "comlink";
import { useEffect, useState } from "react";
import type { CheckProgress } from "../../reference/format/index.ts";
import { useWorker } from "../hooks/useWorker.ts";
import type { CheckerApi, ShownReport } from "./worker.ts";

export interface Job {
  files: File[];
  schema?: string;
}

interface Outcome {
  job: Job;
  reports?: ShownReport[];
  /** Why there are no reports. */
  stopped?: string;
}

export interface Check {
  /** Of the last job that ended. It stays until the next one ends, so that typing does not flicker. */
  outcome?: Outcome;
  busy: boolean;
  progress?: CheckProgress;
  cancel(): void;
  restart(): void;
}

export const startWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url));

/** Long enough to skip the keystrokes of a word. */
const PAUSE = 150;

/** Checks in a worker whenever `job` changes its identity. */
export function useCheck(job: Job): Check {
  const run = useWorker<CheckerApi>(startWorker);
  const [outcome, setOutcome] = useState<Outcome>();
  const [progress, setProgress] = useState<CheckProgress & { job: Job }>();
  const busy = job.files.length > 0 && outcome?.job !== job;

  useEffect(() => {
    if (!busy) return;
    let wanted = true;
    const tell = proxy((now: CheckProgress) => {
      if (wanted) setProgress({ ...now, job });
    });
    const timer = setTimeout(() => {
      run((api) => api.checkFiles(job.files, job.schema, tell)).then(
        (reports) => wanted && setOutcome({ job, reports }),
        (error: Error) =>
          wanted &&
          setOutcome({ job, stopped: `The check stopped: ${error.message}` }),
      );
    }, PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [busy, job, run]);

  return {
    outcome: job.files.length > 0 ? outcome : undefined,
    busy,
    progress: progress?.job === job ? progress : undefined,
    cancel() {
      setOutcome({ job, stopped: "You cancelled the check." });
      // A new job ends the worker of a slow one.
      run(async () => {}).catch(() => {});
    },
    restart() {
      setProgress(undefined);
      setOutcome(undefined);
    },
  };
}
