import type { Abi } from "ox";
import type {
  TestRun,
  Verdict,
} from "../../../reference/solidity/test-files/index.ts";

/** All that the page shows of a run. It is plain data, sent from the worker. */
export interface RunReport extends Pick<TestRun, "reading" | "readingNote"> {
  compiled: boolean;
  problems: RunProblem[];
  /** In the order of their lines, after the deployment if no line stands for that. */
  rows: RunRow[];
  contract?: Contract;
  /** Whether the main file's own settings overrule the page's optimizer. */
  ownOptimizer?: boolean;
  optimized?: boolean;
}

export interface Contract {
  name: string;
  abi: Abi.Abi;
  /** Other contracts' functions, which its fallback may pass on. */
  forwarded: Abi.Abi;
  deployed: boolean;
}

export interface RunProblem {
  severity: "error" | "warning";
  message: string;
  hint?: string;
  place?: FileRange;
}

/** In one of the reader's files. Lines and columns count from 1, and offsets are the editor's. */
export interface FileRange {
  file: string;
  line: number;
  column: number;
  from: number;
  to: number;
}

/** A transaction, a line of the main file, or both. */
export interface RunRow {
  title: string;
  line?: number;
  status?: Verdict["status"];
  /** Why it failed or was skipped, or a warning. */
  note?: string;
  verdict?: Omit<Verdict, "sent">;
  transaction?: Effects;
}

export interface Effects {
  /** 0 for the deployment, and 1 for the first call. */
  index: number;
  failed: boolean;
  outcome: string;
  events: string[];
  /** How many more were emitted. */
  moreEvents: number;
  /** Unknown if one of our limits ended the transaction. */
  gas?: number;
  steps: number;
}
