import type { Machine } from "./machine.ts";

/** A question for the machine. */
export type Request = (state: Machine.State) => Promise<unknown>;

/**
 * Work that can pause. It yields a request, or a subtask, and is resumed with
 * the answer. Most of a pointer needs nothing from the machine, and this way
 * only the parts that do pay for a promise.
 */
export type Task<Result> = Generator<Request | Task<unknown>, Result, unknown>;

/**
 * Runs a task to its end. Subtasks wait in an array and not on the call stack,
 * so a deeply nested pointer meets our limit and never a stack overflow.
 */
export async function run<Result>(
  task: Task<Result>,
  state: Machine.State,
): Promise<Result> {
  const tasks: Task<unknown>[] = [task];
  let answer: unknown;
  while (tasks.length > 0) {
    const next = tasks[tasks.length - 1].next(answer);
    if (next.done) {
      tasks.pop();
      answer = next.value;
    } else if (typeof next.value === "function") {
      answer = await next.value(state);
    } else {
      tasks.push(next.value);
    }
  }
  return answer as Result;
}
