import { MAX_NESTING } from "../validate/nesting.ts";
import type { CheckLimits } from "./report.ts";

export const CHECK_LIMITS: Readonly<CheckLimits> = {
  bytes: 256_000_000,
  yamlBytes: 5_000_000,
  nesting: MAX_NESTING,
};

/** How many places of one fault a report lists. */
export const MAX_PLACES = 5;
