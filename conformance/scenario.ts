import type { Pointer } from "../src/reference/format/index.ts";
import type { Scenario } from "../src/reference/pointers/report/scenario.ts";
import type { PointerVector } from "./vector.ts";

/** A vector as the playground takes it. Of an observed state, only the stack's height matters. */
export function toScenario({
  pointer,
  templates,
  observedState,
  state,
}: PointerVector): Scenario {
  const moved = observedState && {
    observedStackHeight: observedState.stack?.length ?? 0,
  };
  return {
    pointer: pointer as Pointer,
    templates: templates as Pointer.Templates,
    state: { ...state, ...moved },
  };
}
