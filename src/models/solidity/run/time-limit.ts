import type { Activity } from "../../../reference/solidity/test-files/index.ts";

/** For the deployment and all the calls. It is more than the commands give, as phones are slow. */
export const PLAYGROUND_SECONDS = 20;

export interface TimeLimit {
  /** The clock starts at the first activity. */
  watch(activity: Activity): void;
  /** Rejects when the time is up, with a message for the reader. */
  reached: Promise<never>;
  cancel(): void;
}

/** A precompile is one step however long it takes, so only a clock outside the worker can end it. */
export function timeLimit(): TimeLimit {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest: Activity;
  let cancelled = false;
  let expire: () => void;
  return {
    reached: new Promise((_, reject) => {
      expire = () => reject(new Error(messageFor(latest)));
    }),
    watch(activity) {
      latest = activity;
      // News comes by a channel of its own, and may come after the run has ended.
      if (!cancelled) timer ??= setTimeout(expire, 1000 * PLAYGROUND_SECONDS);
    },
    cancel() {
      cancelled = true;
      clearTimeout(timer);
    },
  };
}

function messageFor({ doing, line }: Activity): string {
  const place = line === undefined ? "" : ` on line ${line}`;
  return `Stopped at the time limit of ${PLAYGROUND_SECONDS} seconds, while ${doing}${place}. On the command line, --timeout allows more.`;
}
