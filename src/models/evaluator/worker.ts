import { expose } from "comlink";
import VECTORS from "../../../.generated/evaluator/vectors.json";
import type { Outcome } from "../../../examples/evaluator/run.ts";
import { LATEST_VERSION } from "../../reference/format/versions.ts";
import type { Fault } from "../editor/read-text.ts";
import { runExample } from "./attempt.ts";
import { loadEvaluator, type Dereference } from "./load.ts";
import { scoreOf, type PointerVectors, type Score } from "./score.ts";

export interface Attempt {
  /** Why the code could not be loaded, and at which offset if its syntax is bad. */
  broken?: { message: string; at?: number };
  scores?: Score[];
  result?: Outcome;
  faults?: Fault[];
}

/** Runs the reader's code on the vectors, and on their example if there is one. */
function attempt(source: string, example?: unknown): Attempt {
  let dereference: Dereference;
  try {
    dereference = loadEvaluator(source);
  } catch (error) {
    const { message = String(error), pos } = Object(error) as {
      message?: string;
      pos?: number;
    };
    return { broken: { message, at: pos } };
  }
  const files = VECTORS as unknown as PointerVectors[];
  return {
    scores: files.map((file) => scoreOf(dereference, file)),
    ...(example !== undefined &&
      runExample(dereference, example, LATEST_VERSION)),
  };
}

export type EvaluatorWorker = typeof attempt;

expose(attempt);
