import { InvalidArgumentError, Option } from "commander";

/** In seconds, for each file. */
export const TIME_LIMITS = {
  /** For the deployment and all the calls. `--timeout` sets this. */
  running: 8,
  /** For the rest, which is mostly compiling. A longer `--timeout` raises this too. */
  compiling: 60,
};

export function timeoutOption(): Option {
  return new Option(
    "--timeout <seconds>",
    "stop a file whose deployment and calls take longer than this",
  )
    .default(TIME_LIMITS.running)
    .argParser(parseSeconds);
}

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, as in 30.");
}

/** A timer that is set for longer, some 24 days, fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Counts down only between `start` and `pause`. */
export class Countdown {
  private left: number;
  private running?: { since: number; timer: NodeJS.Timeout };

  constructor(
    readonly seconds: number,
    private readonly onEnd: (seconds: number) => void,
  ) {
    this.left = Math.min(seconds * 1000, LONGEST_DELAY);
  }

  start(): void {
    this.running ??= {
      since: performance.now(),
      timer: setTimeout(this.onEnd, Math.max(this.left, 0), this.seconds),
    };
  }

  pause(): void {
    if (!this.running) return;
    clearTimeout(this.running.timer);
    this.left -= performance.now() - this.running.since;
    this.running = undefined;
  }
}
