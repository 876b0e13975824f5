import { LATEST_VERSION } from "../../reference/format/versions.ts";
import { toYaml } from "../editor/to-yaml.ts";
import type { PointerScenario } from "./scenario.ts";
import type { PointerWork } from "./work.ts";

/** A scenario as text for the editors. */
export function toWork({
  version = LATEST_VERSION,
  pointer,
  templates = {},
  state,
  limits,
}: PointerScenario): PointerWork {
  return {
    version,
    pointer: toYaml(pointer),
    templates: Object.keys(templates).length > 0 ? toYaml(templates) : "",
    state: JSON.stringify(state, null, 2),
    limits,
  };
}
