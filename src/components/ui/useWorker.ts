import { useEffect, useState } from "react";
import { JobRunner, type Job } from "../../models/workers.ts";

export interface WorkerState<Answer> {
  /** The answer to the present job, once there is one. */
  answer?: Answer;
  /** The answer to the last job that ended, which may be an earlier one. */
  last?: Answer;
  busy: boolean;
  /** Why the present job has no answer. */
  failure?: string;
  retry(): void;
  /** Ends the present job, and makes `why` its failure. */
  cancel(why: string): void;
}

/**
 * Runs `job` in a worker whenever it changes its identity, so memoize it.
 * `pause` is how many milliseconds it must stay the same first.
 */
export function useWorker<Api, Answer>(
  start: () => Worker,
  job: Job<Api, Answer> | undefined,
  pause = 0,
): WorkerState<Answer> {
  const [runner] = useState(() => new JobRunner<Api>(start));
  const [ended, setEnded] = useState<{
    job: unknown;
    answer?: Answer;
    failure?: string;
  }>();
  const current = job && ended?.job === job ? ended : undefined;
  const busy = job !== undefined && !current;

  useEffect(() => () => runner.stop(), [runner]);

  useEffect(() => {
    if (!busy) return;
    let wanted = true;
    const timer = setTimeout(() => {
      runner.run(job).then(
        (answer) => wanted && setEnded({ job, answer }),
        ({ message }: Error) => wanted && setEnded({ job, failure: message }),
      );
    }, pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [busy, job, pause, runner]);

  return {
    answer: current?.answer,
    last: ended?.answer,
    busy,
    failure: current?.failure,
    retry: () => setEnded(undefined),
    cancel(why) {
      runner.stop();
      setEnded({ job, failure: why });
    },
  };
}

/** The last value that was defined, so that a good result stays while the input is bad. */
export function useLastDefined<Value>(
  value: Value | undefined,
): Value | undefined {
  const [last, setLast] = useState({ value });
  if (value !== undefined && value !== last.value) setLast({ value });
  return value ?? last.value;
}
