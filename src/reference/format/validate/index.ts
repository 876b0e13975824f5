import type { Problem } from "../problem.ts";
import { schemaNamed } from "../schemas.ts";
import { accepts } from "./accepts.ts";
import { explain } from "./explain.ts";
import { nestingProblem } from "./nesting.ts";

export interface Verdict {
  valid: boolean;
  problems: Problem[];
}

/**
 * Judges a value by a schema alone, with one problem for each mistake.
 *
 * `name` is `ethdebug/format/...`; a `schema:` prefix is fine. An unknown name
 * throws; a bad value never does.
 */
export function validate(name: string, value: unknown): Verdict {
  const schema = schemaNamed(name);
  const refusal = nestingProblem(value);
  if (refusal) return { valid: false, problems: [refusal] };
  if (accepts(schema, value)) return { valid: true, problems: [] };
  return { valid: false, problems: explain(schema, value) };
}
