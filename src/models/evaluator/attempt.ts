// What the tutorial shows of an evaluator: its result for one example, and its scores.
import { inputOf, run, type Outcome } from "../../../examples/evaluator/run.ts";
import type { Version } from "../../reference/format/index.ts";
import { isObject } from "../../reference/format/objects.ts";
import type { Fault } from "../editor/read-text.ts";
import { checkScenario } from "../pointer/check-scenario.ts";
import type { Dereference } from "./load.ts";
import { withValidator, type Score, type Tally } from "./score.ts";

/** What a page holds for one step. */
export interface EvaluatorData {
  step: string;
  /** The example, in YAML. */
  text: string;
  outcome: Outcome;
  progress: Progress;
}

/** How a step does on the vectors. */
export interface Progress {
  scores: Omit<Score, "failures">[];
  /** The sections of the latest draft in which more vectors pass than before. */
  gains: (Tally & { id: string; title: string })[];
}

/** Runs an example that has a `pointer`, and perhaps `templates` and a `state`. */
export function runExample(
  dereference: Dereference,
  given: unknown,
  version: Version,
): { result?: Outcome; faults: Fault[] } {
  if (!isObject(given) || !("pointer" in given))
    return { faults: [{ path: "", message: "an example needs a `pointer`" }] };
  const { pointer, templates, state } = given;
  const { scenario, problems } = checkScenario({
    version,
    pointer,
    templates,
    state,
  });
  const faults = problems.map(({ part, path, message }) => ({
    path: `/${part}${path}`,
    message,
  }));
  if (!scenario) return { faults };
  const input = inputOf(scenario, version);
  input.observedHeight =
    scenario.state.observedStackHeight ?? input.observedHeight;
  const implementation = withValidator(dereference, version);
  return { result: run(scenario.pointer, input, implementation), faults };
}
