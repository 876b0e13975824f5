import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

/** Ctrl-C, `kill`, and the closing of the terminal. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs `cleanUp` when the job ends, or when a signal ends the process first.
 * Keep the job short: while anything listens for a signal, Node lets busy code
 * run on, and so nothing listens at other times.
 */
export async function withCleanUp(
  job: () => Promise<void>,
  cleanUp: () => void,
): Promise<void> {
  const stopListening = (): void =>
    SIGNALS.forEach((signal) => process.off(signal, interrupt));
  function interrupt(signal: (typeof SIGNALS)[number]): void {
    try {
      cleanUp();
      stopListening();
      // A shell stops its script only if the command died of the signal.
      process.kill(process.pid, signal);
    } finally {
      // Windows cannot send every signal.
      process.exit(128 + constants.signals[signal]);
    }
  }

  SIGNALS.forEach((signal) => process.on(signal, interrupt));
  try {
    await job();
  } finally {
    cleanUp();
    // Node hands a signal over in a later turn, and drops it if no one listens by then.
    await setImmediate();
    await setImmediate();
    stopListening();
  }
}
