import { proxy } from "comlink";
import { launch, type Job, type Launched } from "../workers.ts";
import { download, type CompilerFile } from "./download-compiler.ts";
import type { RunReport } from "./run/report.ts";
import { timeLimit } from "./run/time-limit.ts";
import type { Stage, Workbench } from "./run/workbench.ts";
import type { Project } from "./work.ts";

export type RunProgress = Stage | { kind: "downloading"; bytes: number };

type EngineApi = Workbench & { load(compiler: Blob): void };

interface Thread extends Launched<EngineApi> {
  /** Settles when all jobs so far have ended, or the last has outrun our patience. */
  turn: Promise<unknown>;
  jobs: number;
}

/** Starting the compiler again takes seconds, so a job that is overtaken gets as long to end. */
const PATIENCE = 3000;

/** Holds the compiler, and the worker in which it and the EVM run. */
export class Engine {
  private compiler?: Promise<Blob>;
  private downloading?: AbortController;
  private cache: RequestCache = "default";
  private thread?: Thread;
  private tell: (progress: RunProgress) => void = () => {};

  constructor(private readonly file: CompilerFile) {}

  /** Ends any work that is in the way. Once `signal` is aborted, the promise may never settle. */
  async run(
    project: Project,
    signal: AbortSignal,
    onProgress: (progress: RunProgress) => void,
  ): Promise<RunReport> {
    // Progress comes by a channel of its own, and may come after the report.
    let ended = false;
    const tell = (progress: RunProgress): void => {
      if (!signal.aborted && !ended) onProgress(progress);
    };
    this.tell = tell;
    const compiler = await (this.compiler ??= this.fetchCompiler());
    tell({ kind: "compiling" });
    await this.thread?.turn;
    signal.throwIfAborted();
    if (this.thread?.jobs) this.endThread();
    this.thread ??= startThread(compiler);
    const limit = timeLimit();
    // By the time that the limit of an abandoned run is up, the worker is another run's.
    signal.addEventListener("abort", limit.cancel);
    try {
      return await Promise.race([
        this.ask((api) => api.run(project, proxy(tell), proxy(limit.watch))),
        limit.reached,
      ]);
    } catch (error) {
      this.endThread();
      throw error;
    } finally {
      ended = true;
      limit.cancel();
    }
  }

  /** Asks about the last run. */
  async ask<Answer>(job: Job<EngineApi, Answer>): Promise<Answer> {
    const { thread } = this;
    if (!thread) throw new Error("Run the code first.");
    thread.jobs++;
    const answer = Promise.race([job(thread.api), thread.failure]).finally(
      () => thread.jobs--,
    );
    thread.turn = Promise.race([
      Promise.allSettled([thread.turn, answer]),
      new Promise((resolve) => setTimeout(resolve, PATIENCE)),
    ]);
    return answer;
  }

  stop(): void {
    this.downloading?.abort();
    this.endThread();
  }

  private endThread(): void {
    this.thread?.worker.terminate();
    this.thread = undefined;
  }

  private async fetchCompiler(): Promise<Blob> {
    const { signal } = (this.downloading = new AbortController());
    const tell = (bytes: number): void =>
      this.tell({ kind: "downloading", bytes });
    tell(0);
    try {
      return await download(this.file, signal, tell, this.cache);
    } catch (error) {
      this.compiler = undefined;
      // The browser may have kept the wrong answer.
      this.cache = "reload";
      throw error;
    }
  }
}

function startThread(compiler: Blob): Thread {
  const launched = launch<EngineApi>(
    new Worker(new URL("./worker.ts", import.meta.url)),
    (reason) => `The EVM could not be started: ${reason}.`,
  );
  void launched.api.load(compiler);
  return { ...launched, turn: Promise.resolve(), jobs: 0 };
}
