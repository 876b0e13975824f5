import type { Section } from "../vector.ts";
import {
  external,
  internal,
  labels,
  picked,
  repeated,
  unpaired,
} from "./calls.ts";
import {
  combining,
  lasting,
  ranges,
  stages,
  timing,
  variables,
} from "./contexts.ts";
import { callSites, inlining, tailCalls } from "./optimized.ts";
import { values } from "./values.ts";
import type { ProgramVector } from "./vector.ts";

export type { ProgramVector } from "./vector.ts";

/** In an order in which a debugger can be built. */
export const programSections: Section<ProgramVector>[] = [
  timing,
  combining,
  stages,
  ranges,
  variables,
  lasting,
  values,
  internal,
  labels,
  unpaired,
  picked,
  repeated,
  external,
  tailCalls,
  inlining,
  callSites,
];
