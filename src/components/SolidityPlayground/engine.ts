import { proxy, wrap, type Remote } from "comlink";
import { download, type CompilerFile } from "./download.ts";
import type { Report } from "./run/report.ts";
import type { Stage, Workbench } from "./run/workbench.ts";
import type { Project } from "./work.ts";

export type Progress = Stage | { kind: "downloading"; bytes: number };

type Api = Remote<Workbench> & { load(compiler: Blob): Promise<void> };

interface Thread {
  worker: Worker;
  api: Api;
  /** Rejects if the worker cannot start. */
  failure: Promise<never>;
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
  private tell: (progress: Progress) => void = () => {};

  constructor(private readonly file: CompilerFile) {}

  /** Ends any work that is in the way. Once `signal` is aborted, the promise may never settle. */
  async run(
    project: Project,
    signal: AbortSignal,
    onProgress: (progress: Progress) => void,
  ): Promise<Report> {
    // Progress comes by a channel of its own, and may come after the report.
    let ended = false;
    const tell = (progress: Progress): void => {
      if (!signal.aborted && !ended) onProgress(progress);
    };
    this.tell = tell;
    const compiler = await (this.compiler ??= this.fetchCompiler());
    tell({ kind: "compiling" });
    await this.thread?.turn;
    signal.throwIfAborted();
    if (this.thread?.jobs) this.endThread();
    this.thread ??= launch(compiler);
    try {
      return await this.ask((api) => api.run(project, proxy(tell)));
    } catch (error) {
      this.endThread();
      throw error;
    } finally {
      ended = true;
    }
  }

  /** Asks about the last run. */
  async ask<Answer>(job: (api: Api) => Promise<Answer>): Promise<Answer> {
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

function launch(compiler: Blob): Thread {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      const reason = event.message || "its code could not be downloaded";
      reject(new Error(`The EVM could not be started: ${reason}.`));
    });
  });
  const api = wrap(worker) as Api;
  void api.load(compiler);
  return { worker, api, failure, turn: Promise.resolve(), jobs: 0 };
}
