import { wrap, type Remote } from "comlink";
import { useCallback, useEffect, useRef } from "react";

/**
 * Runs jobs in a worker, so that no input can freeze the page. A new job waits a
 * moment for those before it, and then replaces them by ending their worker; their
 * promises never settle. `start` must keep its identity.
 */
export function useWorker<Api>(
  start: () => Worker,
): <Result>(job: (api: Remote<Api>) => Promise<Result>) => Promise<Result> {
  const current = useRef<Running<Api>>(undefined);
  const newest = useRef<object>(undefined);

  useEffect(
    () => () => {
      current.current?.worker.terminate();
      current.current = newest.current = undefined;
    },
    [],
  );

  return useCallback(
    async (job) => {
      const ticket = (newest.current = {});
      while (current.current?.job) {
        const previous = current.current;
        if (await endsInTime(previous.job!)) continue;
        if (newest.current !== ticket) return new Promise<never>(() => {});
        previous.worker.terminate();
        if (current.current === previous) current.current = undefined;
      }
      const running = (current.current ??= launch<Api>(start));
      const result = Promise.race([job(running.api), running.failure]);
      running.job = { since: Date.now(), result };
      try {
        return await result;
      } catch (error) {
        running.worker.terminate();
        if (current.current === running) current.current = undefined;
        throw error;
      } finally {
        running.job = undefined;
      }
    },
    [start],
  );
}

/** Starting a worker costs more than waiting for a short job. */
const PATIENCE = 400;

interface Running<Api> {
  worker: Worker;
  api: Remote<Api>;
  job?: Job;
  failure: Promise<never>;
}

interface Job {
  since: number;
  result: Promise<unknown>;
}

function endsInTime({ since, result }: Job): Promise<boolean> {
  return new Promise((resolve) => {
    const ended = (): void => resolve(true);
    result.then(ended, ended);
    setTimeout(() => resolve(false), since + PATIENCE - Date.now());
  });
}

function launch<Api>(start: () => Worker): Running<Api> {
  const worker = start();
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      reject(new Error(event.message || "its code could not be downloaded"));
    });
  });
  return { worker, api: wrap<Api>(worker), failure };
}
