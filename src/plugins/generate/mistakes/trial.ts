// Runs the published pointer vectors on the small evaluator, with a mistake in it.
import { readFileSync } from "node:fs";
import { filesOf } from "../../../../conformance/files.ts";
import { holdsIn } from "../../../../conformance/vector.ts";
import {
  plant,
  type Mistake,
} from "../../../../examples/evaluator/mistakes/mistake.ts";
import {
  inputOf,
  matches,
  run,
  type Outcome,
  type Vector,
} from "../../../../examples/evaluator/run.ts";
import {
  loadEvaluator,
  type Dereference,
} from "../../../models/evaluator/load.ts";
import {
  validate,
  VERSIONS,
  type Version,
} from "../../../reference/format/index.ts";

const SOURCE = readFileSync(
  "examples/evaluator/evaluator.ts",
  "utf8",
).replaceAll("\r\n", "\n");

export interface Failure {
  vector: Vector;
  actual: Outcome;
}

/** A malformed pointer never reaches the evaluator, so it cannot show a mistake there. */
function validVectors(version: Version): Vector[] {
  const vectors: Vector[] = JSON.parse(
    JSON.stringify(filesOf(version).pointers.vectors),
  );
  return vectors.filter(
    ({ pointer }) =>
      validate("ethdebug/format/pointer", pointer, { version }).valid,
  );
}

export const VECTORS = Object.fromEntries(
  VERSIONS.map((version) => [version, validVectors(version)]),
) as Record<Version, Vector[]>;

export const draftsOf = (mistake: Mistake): Version[] =>
  VERSIONS.filter((version) => holdsIn(version, mistake));

export const evaluatorWith = (mistake: Mistake): Dereference =>
  loadEvaluator(plant(mistake, SOURCE));

/** The vectors that fail, in their file's order. Each is run only when the next failure is asked for. */
export function* failuresOf(
  mistake: Mistake,
  version: Version,
  dereference: Dereference = evaluatorWith(mistake),
): Generator<Failure> {
  for (const vector of VECTORS[version]) {
    // These are the slow ones, and they test nothing but guards.
    if (vector.expected.error === "limit-exceeded" && !mistake.unguarded)
      continue;
    const actual = run(vector.pointer, inputOf(vector, version), {
      isValid: () => true,
      dereference,
    });
    if (!passes(actual, vector.expected)) yield { vector, actual };
  }
}

/** The error codes are ours and an implementer may ignore them, so any error will do but a crash. */
function passes(actual: Outcome, expected: Outcome): boolean {
  if (expected.error && actual.error) return actual.error !== "crash";
  return matches(actual, expected);
}
