import type { Pointer } from "../format/index.ts";
import type { Cursor } from "./cursor.ts";
import { Budget, type Limits } from "./limits.ts";
import type { Machine } from "./machine.ts";
import { ROOT } from "./place.ts";
import { generate } from "./regions/generate.ts";
import { Output } from "./regions/output.ts";
import { createScope, Evaluation } from "./scope.ts";
import type { Step } from "./steps/step.ts";
import { run } from "./task.ts";
import { Collected, createView } from "./view.ts";

export interface DereferenceOptions {
  /**
   * The state in which the pointer was observed: its stack slots count from
   * that top. Without it, they count from the top of each state viewed.
   */
  state?: Machine.State;
  /** Templates that the pointer may name, such as the resources' `pointers`. */
  templates?: Pointer.Templates;
  limits?: Partial<Limits>;
  /** Told of each step of each view. */
  onStep?: (step: Step) => void;
  /** Given a list's count, says how many of its items to evaluate. All, by default. */
  takeItems?: (count: bigint) => bigint;
}

/** Makes a cursor for a pointer. Nothing is evaluated until the cursor is viewed. */
export async function dereference(
  pointer: Pointer,
  options: DereferenceOptions = {},
): Promise<Cursor> {
  // Asked now, because an adapter's state may move on with its machine.
  const observed = await options.state?.stack.length;
  return {
    view: (state) => view(pointer, state, observed, options),
  };
}

/** Each view starts afresh, so views of one cursor cannot disturb each other. */
async function view(
  pointer: Pointer,
  state: Machine.State,
  observed: bigint | undefined,
  { templates = {}, limits, onStep, takeItems }: DereferenceOptions,
): Promise<Cursor.View> {
  const current = await state.stack.length;
  const budget = new Budget(limits);
  const collected = new Collected(budget.longestRead);
  const stack = { observed: observed ?? current, current };
  const output = new Output(collected);
  const evaluation = new Evaluation(
    templates,
    stack,
    output,
    budget,
    onStep,
    takeItems,
  );
  await run(generate(pointer, createScope(evaluation), ROOT), state);
  return createView(collected, evaluation, state);
}
