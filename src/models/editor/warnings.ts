// What the checker finds in a scenario that satisfies the schemas. The evaluator
// and the decoder see only the parts that run, and pass over fields they do not know.
import { checkVariable } from "../../reference/format/check/variable.ts";
import type { Problem, Version } from "../../reference/format/index.ts";
import { MAX_FAULTS, type Fault } from "./read-text.ts";

interface Parts {
  version?: Version;
  pointer: unknown;
  templates?: unknown;
  type?: unknown;
  types?: unknown;
}

/** Each path starts with the name of its part. */
export function checkParts({
  version,
  pointer,
  type,
  types = {},
  templates = {},
}: Parts): Problem[] {
  const given = {
    variable: { pointer, type },
    resources: { types, pointers: templates },
  };
  return checkVariable(given, version).map((problem) => ({
    ...problem,
    path: problem.path
      .replace(/^\/resources\/pointers/, "/resources/templates")
      .replace(/^\/\w+/, ""),
  }));
}

/** None of these keeps a scenario from being evaluated. */
export const asWarnings = (problems: Problem[]): Fault[] =>
  problems
    .slice(0, MAX_FAULTS)
    .map(({ path, message }) => ({ path, message, severity: "warning" }));
