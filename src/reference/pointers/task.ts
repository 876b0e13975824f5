import type { Machine } from "./machine.ts";

/** Work that has to wait for the machine. */
export type Request = (state: Machine.State) => Promise<void>;

/**
 * Work that can pause. It yields other work, and goes on when that is done. Most
 * of a pointer needs nothing from the machine, and this way only the parts that
 * do pay for a promise.
 */
export type Task = Generator<Work, void, void>;

/** `undefined` is work that is done already. */
export type Work = Request | Task | undefined;

/**
 * Does work to its end. Tasks wait in an array and not on the call stack, so a
 * template that calls itself meets our limit and never a stack overflow.
 */
export async function run(work: Work, state: Machine.State): Promise<void> {
  const tasks: Task[] = [];
  while (true) {
    if (typeof work === "function") await work(state);
    else if (work) tasks.push(work);
    if (tasks.length === 0) return;
    const next = tasks[tasks.length - 1].next();
    if (next.done) tasks.pop();
    work = next.value as Work;
  }
}
