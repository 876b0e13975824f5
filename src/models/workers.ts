import { wrap, type Remote } from "comlink";

export interface Launched<Api> {
  worker: Worker;
  api: Remote<Api>;
  /** Rejects if the worker cannot start. */
  failure: Promise<never>;
}

export function launch<Api>(
  worker: Worker,
  describe = (reason: string): string => reason,
): Launched<Api> {
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      const reason = event.message || "its code could not be downloaded";
      reject(new Error(describe(reason)));
    });
  });
  return { worker, api: wrap<Api>(worker), failure };
}

export type Job<Api, Answer> = (api: Remote<Api>) => Promise<Answer>;

/** Starting a worker costs more than waiting for a short job. */
const PATIENCE = 400;

/**
 * Runs jobs in a worker, so that no input can freeze the page. A new job waits a
 * moment for those before it, and then replaces them by ending their worker.
 * Their promises never settle.
 */
export class JobRunner<Api> {
  private running?: Launched<Api> & {
    job?: { since: number; answer: Promise<unknown> };
  };
  private newest?: object;

  constructor(private readonly start: () => Worker) {}

  async run<Answer>(job: Job<Api, Answer>): Promise<Answer> {
    const ticket = (this.newest = {});
    while (this.running?.job) {
      const previous = this.running;
      const { since, answer } = previous.job!;
      if (await endsBy(since + PATIENCE, answer)) continue;
      if (this.newest !== ticket) return new Promise<never>(() => {});
      this.end(previous);
    }
    this.running ??= launch<Api>(this.start());
    const { running } = this;
    const answer = Promise.race([job(running.api), running.failure]);
    running.job = { since: Date.now(), answer };
    try {
      return await answer;
    } catch (error) {
      this.end(running);
      throw error;
    } finally {
      running.job = undefined;
    }
  }

  stop(): void {
    this.newest = undefined;
    if (this.running) this.end(this.running);
  }

  private end(launched: Launched<Api>): void {
    launched.worker.terminate();
    if (this.running === launched) this.running = undefined;
  }
}

function endsBy(deadline: number, answer: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const ended = (): void => resolve(true);
    answer.then(ended, ended);
    setTimeout(() => resolve(false), deadline - Date.now());
  });
}
