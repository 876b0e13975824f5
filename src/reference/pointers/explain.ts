import type { Pointer } from "../format/index.ts";
import type { Value } from "./data.ts";
import type { Cursor, DereferenceOptions } from "./dereference.ts";
import { dereference } from "./dereference.ts";
import { PointerError } from "./errors.ts";
import type { Machine } from "./machine.ts";
import type { Place } from "./place.ts";
import type { Bindings, EvaluatedRegion } from "./scope.ts";
import type { Step } from "./steps.ts";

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
  const roots: Tree[] = [];
  const open = [{ children: roots }];
  const onStep = (step: Step): void => {
    if (explanation.stepCount++ < maxSteps) explanation.steps.push(step);
    addToTree(step, open);
    options.onStep?.(step);
  };
  try {
    const cursor = await dereference(pointer, { ...options, onStep });
    explanation.view = await cursor.view(state);
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    explanation.error = error;
  }
  return { ...explanation, tree: roots[0] };
}

/**
 * One evaluation of one pointer. A list has a child for each item, a
 * conditional the branch taken, a reference the template's body.
 */
export interface Tree {
  pointer: Pointer;
  place: Place;
  variables: Bindings<Value>;
  children: Tree[];
  /** What a region pointer produced. */
  region?: EvaluatedRegion;
}

/** Rebuilds the shape of an evaluation from its steps, which a flat list of regions loses. */
function addToTree(step: Step, open: Pick<Tree, "children" | "region">[]) {
  if (step.kind === "enter") {
    const { pointer, place, variables } = step;
    const node: Tree = { pointer, place, variables, children: [] };
    open.at(-1)!.children.push(node);
    open.push(node);
  }
  if (step.kind === "region") open.at(-1)!.region = step.region;
  if (step.kind === "leave") open.pop();
}
