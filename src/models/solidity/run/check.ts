import { Raised } from "../../../reference/solidity/abi/raised.ts";
import type {
  ChainOptions,
  Transaction,
} from "../../../reference/solidity/index.ts";
import {
  checkExpectations,
  lastContract,
  type CallOptions,
  type ChosenReading,
  type TestRun,
} from "../../../reference/solidity/test-files/index.ts";
import type { Project } from "../work.ts";
import { isRun, type Plan } from "./plan.ts";
import type { RunProblem, RunReport } from "./report.ts";
import { contractOf, rowsOf, sentIn, skipRow } from "./rows.ts";

/** A report, and what it takes to send the same transactions again. */
export interface Checked extends ChainOptions {
  report: RunReport;
  main: string;
  /** The deployments of libraries, which come before the rest. */
  setup: Transaction[];
  transactions: Transaction[];
  calls: TestRun["calls"];
}

/** Deploys the main file's last contract, and checks each of that file's lines. */
export async function check(
  { output, reading, note }: ChosenReading,
  warnings: RunProblem[],
  project: Project,
  plan: Plan,
  listeners: Pick<CallOptions, "onProgress" | "onActivity">,
): Promise<Checked> {
  const { paths, expectations, skips, ownOptimizer } = plan;
  const { evmVersion } = project.settings;
  const contract = lastContract(output, paths);
  const { verdicts, calls }: Pick<TestRun, "verdicts" | "calls"> = isRun(plan)
    ? await checkExpectations(output, paths, expectations, {
        inspect: contract !== undefined,
        evmVersion,
        libraries: plan.libraries,
        ...listeners,
      })
    : {
        verdicts: expectations.map((expectation) => ({
          expectation,
          status: "skipped",
        })),
      };

  const problems = [...warnings];
  const called = expectations.some(({ kind }) => kind === "call");
  if (!contract && (called || expectations.length === 0))
    problems.unshift({
      severity: called ? "error" : "warning",
      message: `${project.main} has no contract to deploy.`,
    });
  const { enabled, yul } = plan.options.optimizer ?? {};
  const optimized = Boolean(enabled || yul);
  const raised = new Raised(output, !optimized);
  const rows = [
    ...rowsOf(output, verdicts, calls, raised),
    ...skips.map(skipRow),
  ];
  const report: RunReport = {
    compiled: true,
    problems,
    rows: rows.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    contract: calls && contractOf(output, calls),
    ownOptimizer,
    optimized,
    reading,
    readingNote: note,
  };
  const sent = calls ? sentIn(calls) : [];
  return {
    report,
    main: project.main,
    setup: calls?.libraries.map(({ transaction }) => transaction) ?? [],
    transactions: sent.map(({ transaction }) => transaction),
    calls,
    evmVersion,
    limits: calls?.chain.limits,
  };
}
