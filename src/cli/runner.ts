// Neither solc nor a precompile can be interrupted from its own thread, so test
// files run in a worker, which can be ended whatever it is doing.
import { Worker } from "node:worker_threads";
import { counted } from "../reference/format/wording.ts";
import type { Activity } from "../reference/solidity/test-files/index.ts";
import type { TellActivity } from "./each-file.ts";
import type { RunJob, RunMessage, RunResult } from "./run-worker.ts";
import { Countdown, TIME_LIMITS } from "./time-limit.ts";

const SCRIPT = new URL("run-worker.js", import.meta.url);

/** Runs one test file at a time. The worker is kept between them, as solc is slow to load. */
export class Runner {
  private worker?: Worker;

  constructor(private readonly seconds: number) {}

  /** A run that had to be stopped is `invalid`, so it has no verdict to pass or to update. */
  async run(job: RunJob, progress: TellActivity): Promise<RunResult> {
    const worker = (this.worker ??= new Worker(SCRIPT));
    let activity: Activity = { doing: "starting" };
    try {
      return await this.watch(worker, job, (next) => {
        activity = next;
        progress(`${next.doing} in`);
      });
    } catch (error) {
      this.worker = undefined;
      await worker.terminate();
      const message = whyStopped(error, activity);
      const remarks = [{ message, line: activity.line }];
      return { status: "invalid", remarks, verdicts: [] };
    }
  }

  private watch(
    worker: Worker,
    job: RunJob,
    onActivity: (activity: Activity) => void,
  ): Promise<RunResult> {
    const clocks: Countdown[] = [];
    const result = new Promise<RunResult>((resolve, reject) => {
      const onEnd = (seconds: number) => reject(new OutOfTime(seconds));
      const longer = Math.max(this.seconds, TIME_LIMITS.compiling);
      const running = new Countdown(this.seconds, onEnd);
      const compiling = new Countdown(longer, onEnd);
      clocks.push(running, compiling);
      worker.on("error", reject).on("message", (message: RunMessage) => {
        if ("status" in message) return resolve(message);
        onActivity(message);
        (message.onChain ? compiling : running).pause();
        (message.onChain ? running : compiling).start();
      });
      compiling.start();
      worker.postMessage(job);
    });
    return result.finally(() => {
      for (const clock of clocks) clock.pause();
      // An idle worker must not keep the command from ending.
      worker.removeAllListeners("message").removeAllListeners("error").unref();
    });
  }
}

class OutOfTime extends Error {
  constructor(readonly seconds: number) {
    super();
  }
}

/** Throws any error that is not about a limit. */
function whyStopped(error: unknown, { doing, onChain }: Activity): string {
  if (error instanceof OutOfTime) {
    const limit = `the time limit of ${counted(error.seconds, "second")}`;
    const hint = onChain ? "If that is no endless loop, allow" : "Allow";
    return `stopped at ${limit}, while ${doing}. ${hint} more with --timeout SECONDS.`;
  }
  if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY")
    return `ran out of memory while ${doing}. Allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.`;
  throw error;
}
