import type { Pointer } from "../../format/index.ts";
import type { Cursor } from "../cursor.ts";
import { dereference, type DereferenceOptions } from "../dereference.ts";
import { PointerError } from "../errors.ts";
import type { Machine } from "../machine.ts";
import type { Step } from "./step.ts";
import { TreeBuilder, type Tree } from "./tree.ts";

export interface Explanation {
  /** The first `maxSteps` steps. */
  steps: Step[];
  /** How many steps there were in all. */
  stepCount: number;
  tree?: Tree;
  /** The result, unless there is an `error`. */
  view?: Cursor.View;
  error?: PointerError;
}

export interface ExplainOptions extends DereferenceOptions {
  maxSteps?: number;
}

/** Views a pointer in a state and keeps how it went, up to the error if it fails. */
export async function explain(
  pointer: Pointer,
  state: Machine.State,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const { maxSteps = 10_000 } = options;
  const explanation: Explanation = { steps: [], stepCount: 0 };
  const builder = new TreeBuilder();
  const onStep = (step: Step): void => {
    if (explanation.stepCount++ < maxSteps) explanation.steps.push(step);
    builder.add(step);
    options.onStep?.(step);
  };
  try {
    const cursor = await dereference(pointer, { ...options, onStep });
    explanation.view = await cursor.view(state);
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    explanation.error = error;
  }
  return { ...explanation, tree: builder.root };
}
