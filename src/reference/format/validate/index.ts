import type { Problem } from "../problem.ts";
import { nearestSchema, schemaNamed } from "../schemas.ts";
import { stampedVersion, type VersionOption } from "../stamped-version.ts";
import type { Keywords } from "../subschemas.ts";
import { LATEST_VERSION } from "../versions.ts";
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
 * `name` is `ethdebug/format/...`; a `schema:` prefix is fine. Without a
 * `version`, the value's stamp decides, or else the latest version holds. An
 * unknown name or version throws; a bad value never does.
 */
export function validate(
  name: string,
  value: unknown,
  options?: VersionOption,
): Verdict {
  const schema =
    options?.version === undefined
      ? nearestSchema(name, stampedVersion(value) ?? LATEST_VERSION)
      : schemaNamed(name, options.version);
  const refusal = nestingProblem(value);
  const problems = refusal ? [refusal] : schemaProblems(schema, value);
  return { valid: problems.length === 0, problems };
}

/** Stops looking at about `most` problems. The value must not be too deep. */
export function schemaProblems(
  schema: Keywords,
  value: unknown,
  most?: number,
): Problem[] {
  if (accepts(schema, value)) return [];
  const problems = explain(schema, value, most);
  const latest = schemaNamed(schema.$id!);
  if (latest === schema || !accepts(latest, value)) return problems;
  // The likeliest mistake is then the version, and not the value.
  return problems.map((problem) => ({
    ...problem,
    message: `${problem.message} (${LATEST_VERSION} allows it)`,
  }));
}
