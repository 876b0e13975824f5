import {
  inputOf,
  matches,
  run,
  type Implementation,
  type Outcome,
  type Vector,
} from "../../../examples/evaluator/run.ts";
import { validate, type Version } from "../../reference/format/index.ts";
import type { Dereference } from "./load.ts";

export type { Outcome };

/** A published file of pointer vectors. */
export interface PointerVectors {
  formatVersion: Version;
  vectors: Vector[];
}

/** How an evaluator does on one file of vectors. */
export interface Score {
  version: Version;
  all: Tally;
  /** Those whose result the format requires. */
  required: Tally;
  failures: FailedVector[];
}

export interface Tally {
  passed: number;
  total: number;
}

export interface FailedVector {
  id: string;
  expected: Outcome;
  actual: Outcome;
}

export function scoreOf(
  dereference: Dereference,
  { formatVersion: version, vectors }: PointerVectors,
): Score {
  const implementation = withValidator(dereference, version);
  const failures = vectors.flatMap((vector) => {
    const { id, pointer, expected } = vector;
    const actual = run(pointer, inputOf(vector, version), implementation);
    return matches(actual, expected) ? [] : [{ id, expected, actual }];
  });
  const required = vectors.filter(({ basis }) => basis === "format");
  return {
    version,
    all: tallyOf(vectors, failures),
    required: tallyOf(required, failures),
    failures,
  };
}

export function tallyOf(vectors: Vector[], failures: FailedVector[]): Tally {
  const failed = new Set(failures.map(({ id }) => id));
  const passed = vectors.filter(({ id }) => !failed.has(id)).length;
  return { passed, total: vectors.length };
}

export function withValidator(
  dereference: Dereference,
  version: Version,
): Implementation {
  const isValid = (pointer: unknown): boolean =>
    validate("ethdebug/format/pointer", pointer, { version }).valid;
  return { isValid, dereference };
}
