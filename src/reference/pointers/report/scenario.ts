import type { Pointer } from "../../format/index.ts";
import type { Limits } from "../limits.ts";
import type { Snapshot } from "../snapshot.ts";

/** A pointer and all that it takes to evaluate it, as plain JSON. */
export interface Scenario {
  pointer: Pointer;
  templates?: Pointer.Templates;
  state: ScenarioState;
  limits?: Partial<Limits>;
}

export interface ScenarioState extends Snapshot {
  /** The stack's height when the pointer was observed, if it has moved since. */
  observedStackHeight?: number;
}
