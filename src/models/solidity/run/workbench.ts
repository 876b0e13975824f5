import type { Info } from "../../../reference/format/index.ts";
import { figure } from "../../../reference/format/wording.ts";
import {
  buildInfo,
  Chain,
  compile,
  CompileError,
  type BuiltInfo,
  type Solc,
  type StandardOutput,
} from "../../../reference/solidity/index.ts";
import { RunStorage } from "../../../reference/solidity/state/index.ts";
import {
  chooseReading,
  hashedWithoutOptimizer,
  sourcesFor,
  TestFileError,
  type Activity,
  type SourceReading,
} from "../../../reference/solidity/test-files/index.ts";
import type { Preimages } from "../../../reference/values/index.ts";
import { Debugger } from "../../program/debugger/index.ts";
import { StateView } from "../../program/debugger/state.ts";
import { MAX_CHARACTERS, MAX_RECORDED_STEPS, type Project } from "../work.ts";
import { check, type Checked } from "./check.ts";
import { deployedProgramFinder } from "./deployed-programs.ts";
import { membersAt, type JsonMember } from "./json-members.ts";
import { isRun, planOf, type Plan } from "./plan.ts";
import { problemsOf, rangeAt } from "./problems.ts";
import type { RunProblem, RunReport } from "./report.ts";

export type Stage =
  { kind: "compiling" } | { kind: "calling"; done: number; total: number };

export type DocumentName = "info" | "solc";

interface Compiled {
  output: StandardOutput;
  built?: BuiltInfo;
}

interface Cache extends Partial<Record<SourceReading, Compiled>> {
  /** What was compiled, and how. */
  key: string;
}

/** Runs a project, and then answers questions about that run. */
export class Workbench {
  private cache?: Cache;
  /** Under the reading that the last run chose. */
  private compiled?: Compiled;
  private checked?: Checked;
  private plan?: Plan;
  /** What the last run's calls hash without the optimizer, once that has been asked. */
  private twin?: Promise<Preimages | undefined>;

  constructor(private readonly solc: Solc) {}

  /** Whatever is wrong with the project is in the report. */
  async run(
    project: Project,
    tell: (stage: Stage) => void = () => {},
    onActivity?: (activity: Activity) => void,
  ): Promise<RunReport> {
    const size = project.files.reduce((sum, { text }) => sum + text.length, 0);
    if (size > MAX_CHARACTERS) {
      const message = `The files are too long: together they may have ${figure(MAX_CHARACTERS)} characters.`;
      return refused([{ severity: "error", message }]);
    }
    let plan: Plan | undefined;
    try {
      plan = planOf(project);
      return await this.runPlan(project, plan, tell, onActivity);
    } catch (error) {
      if (error instanceof CompileError)
        return refused(problemsOf(error.diagnostics, project, plan!));
      if (!(error instanceof TestFileError)) throw error;
      const place = rangeAt(project, project.main, error.line, error.column);
      return refused([{ severity: "error", message: error.message, place }]);
    }
  }

  /**
   * Sends the transactions again, up to the picked one, and records that one.
   * Traces are large, so none is kept for a call that nobody looks at.
   */
  async debug(picked: number): Promise<Debugger | undefined> {
    const { setup, transactions, evmVersion, limits, main } = this.checked!;
    const { output } = this.compiled!;
    const { bytecodes } = this.built();
    const info = withNames(this.built().info, main);
    const twin = await (this.twin ??= this.runTwin());
    const chain = await Chain.create({ evmVersion, limits });
    for (const each of [...setup, ...transactions.slice(0, picked)])
      await chain.send(each);
    chain.limits.steps = MAX_RECORDED_STEPS;
    const { trace } = await chain.send({
      ...transactions[picked],
      trace: true,
    });
    if (!trace) return undefined;
    const state = new StateView(new RunStorage(output, chain, twin), trace);
    const programOf = deployedProgramFinder(
      output,
      bytecodes,
      transactions[0].data,
    );
    return new Debugger({ trace, info, programOf, state });
  }

  /** What could not be derived for this compilation. */
  warnings(): string[] {
    return this.built().warnings;
  }

  browse(name: DocumentName, path: string[], start: number): JsonMember[] {
    return membersAt(this.document(name), path, start);
  }

  file(name: DocumentName): Blob {
    const json = JSON.stringify(this.document(name));
    return new Blob([json, "\n"], { type: "application/json" });
  }

  private document(name: DocumentName): unknown {
    return name === "info" ? this.built().info : this.compiled!.output;
  }

  private built(): BuiltInfo {
    return (this.compiled!.built ??= buildInfo(this.compiled!.output));
  }

  private async runPlan(
    project: Project,
    plan: Plan,
    tell: (stage: Stage) => void,
    onActivity?: (activity: Activity) => void,
  ): Promise<RunReport> {
    const chosen = await chooseReading(
      isRun(plan) ? plan.expectations : [],
      async (reading) => (await this.compile(plan, reading)).output,
    );
    this.compiled = await this.compile(plan, chosen.reading);
    // Only these have the places of the text in the editor.
    const { errors = [] } = (await this.compile(plan, "as-written")).output;
    const warnings = problemsOf(errors, project, plan);
    this.checked = await check(chosen, warnings, project, plan, {
      onProgress: (done, total) => tell({ kind: "calling", done, total }),
      onActivity,
    });
    this.plan = plan;
    this.twin = undefined;
    return this.checked.report;
  }

  private runTwin(): Promise<Preimages | undefined> {
    const { options, libraries } = this.plan!;
    const { calls, evmVersion, limits } = this.checked!;
    const file = { sources: textsOf(this.plan!), options };
    const settings = { evmVersion, limits, libraries };
    return hashedWithoutOptimizer(this.solc, file, calls!, settings);
  }

  /** A change to the calls alone needs no compiling. */
  private async compile(plan: Plan, reading: SourceReading): Promise<Compiled> {
    const { options } = plan;
    const texts = textsOf(plan);
    const key = JSON.stringify([texts, options]);
    const cache: Cache = this.cache?.key === key ? this.cache : { key };
    cache[reading] ??= {
      output: await compile(this.solc, sourcesFor(reading, texts), options),
    };
    // Text that does not compile leaves the cache, so undoing a slip costs nothing.
    this.cache = cache;
    return cache[reading];
  }
}

function textsOf({ sources }: Plan): Record<string, string> {
  return Object.fromEntries(
    [...sources].map(([path, { text }]) => [path, text]),
  );
}

/** A source may have the path "", and the viewer needs something to call it. */
function withNames(info: Info, main: string): Info {
  const sources = info.compilation.sources.map((source) => ({
    ...source,
    path: source.path || main,
  }));
  return { ...info, compilation: { ...info.compilation, sources } };
}

function refused(problems: RunProblem[]): RunReport {
  return { compiled: false, problems, rows: [] };
}
