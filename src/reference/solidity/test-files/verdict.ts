import type { Receipt, Transaction } from "../evm/index.ts";
import type { Expectation } from "./syntax.ts";

/** How one expectation fared. Its lines are in `expectation`. */
export interface Verdict {
  expectation: Expectation;
  status: "passed" | "failed" | "skipped";
  /** Both sides in words, unless there was nothing to compare. */
  expected?: string;
  obtained?: string;
  /** Why it was skipped or could not be compared, or else a hint. */
  note?: string;
  /** For a call with an argument that its type cannot hold, whatever the status. */
  misfit?: string;
  /** The lines of an answer that would pass, if it is safe to write one. */
  answer?: string[];
  /** For a call that ran. */
  sent?: Sent;
}

export interface Sent {
  transaction: Transaction;
  receipt: Receipt;
}

/** A verdict as lines of text. */
export function explainVerdict({
  expected,
  obtained,
  note,
  misfit,
}: Verdict): string[] {
  const sides =
    obtained === undefined
      ? []
      : [`expected: ${expected}`, `obtained: ${obtained}`];
  return [...sides, note, misfit].filter((line): line is string =>
    Boolean(line),
  );
}
