import { toYaml } from "../editor/to-yaml.ts";
import type { PointerScenario } from "./scenario.ts";
import type { PointerWork } from "./work.ts";

/** A scenario as text for the editors. */
export function toWork({
  pointer,
  templates = {},
  state,
  limits,
}: PointerScenario): PointerWork {
  return {
    pointer: toYaml(pointer),
    templates: Object.keys(templates).length > 0 ? toYaml(templates) : "",
    state: JSON.stringify(state, null, 2),
    limits,
  };
}
