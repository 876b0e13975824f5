import { MAX_NESTING } from "../validate/nesting.ts";
import type { CheckLimits } from "./report.ts";

export const CHECK_LIMITS: Readonly<CheckLimits> = {
  bytes: 256_000_000,
  yamlBytes: 5_000_000,
  nesting: MAX_NESTING,
};

/** How many places of one fault a report lists. */
export const MAX_PLACES = 5;

/** How many different faults of one rule a file's report tells apart. The rest make one group. */
export const MAX_GROUPS = 20;

/** Explaining why a schema rejects a value is slow, so in one file it stops here. */
export const MAX_SCHEMA_PROBLEMS = 100_000;

export function limitsFrom(given: Partial<CheckLimits> = {}): CheckLimits {
  return {
    bytes: given.bytes ?? CHECK_LIMITS.bytes,
    yamlBytes: given.yamlBytes ?? CHECK_LIMITS.yamlBytes,
    nesting: Math.min(given.nesting ?? MAX_NESTING, MAX_NESTING),
  };
}
