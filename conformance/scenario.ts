import type { PointerScenario } from "../src/models/pointer/scenario.ts";
import type { Pointer } from "../src/reference/format/index.ts";
import { latestOf, type PointerVector } from "./vector.ts";

/** A vector as the playground takes it. Of an observed state, only the stack's height matters. */
export function toScenario(vector: PointerVector): PointerScenario {
  const { pointer, templates, observedState, state } = vector;
  const moved = observedState && {
    observedStackHeight: observedState.stack?.length ?? 0,
  };
  return {
    version: latestOf(vector),
    pointer: pointer as Pointer,
    templates: templates as Pointer.Templates,
    state: { ...state, ...moved },
  };
}
