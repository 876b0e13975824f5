import { wrap, type Remote } from "comlink";
import { useCallback, useEffect, useRef } from "react";

/**
 * Runs jobs in a worker, so that no input can freeze the page. A new job replaces
 * one that has run for a while, by ending its worker; the old job's promise then
 * never settles. `start` must keep its identity.
 */
export function useWorker<Api>(
  start: () => Worker,
): <Result>(job: (api: Remote<Api>) => Promise<Result>) => Promise<Result> {
  const current = useRef<Running<Api>>(undefined);

  useEffect(
    () => () => {
      current.current?.worker.terminate();
      current.current = undefined;
    },
    [],
  );

  return useCallback(
    async (job) => {
      const previous = current.current;
      if (
        previous &&
        [...previous.jobs].some(({ since }) => Date.now() - since > PATIENCE)
      ) {
        previous.worker.terminate();
        current.current = undefined;
      }
      const running = (current.current ??= launch<Api>(start));
      const entry = { since: Date.now() };
      running.jobs.add(entry);
      try {
        return await Promise.race([job(running.api), running.failure]);
      } catch (error) {
        running.worker.terminate();
        if (current.current === running) current.current = undefined;
        throw error;
      } finally {
        running.jobs.delete(entry);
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
  jobs: Set<{ since: number }>;
  failure: Promise<never>;
}

function launch<Api>(start: () => Worker): Running<Api> {
  const worker = start();
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      reject(new Error(event.message || "its code could not be downloaded"));
    });
  });
  return { worker, api: wrap<Api>(worker), jobs: new Set(), failure };
}
