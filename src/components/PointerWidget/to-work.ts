import { Document, isMap, isPair, isScalar, isSeq, visit } from "yaml";
import type { Scenario } from "../../reference/pointers/report/scenario.ts";
import type { PointerWork } from "./work.ts";

/** A scenario as text for the editors. */
export function toWork({
  pointer,
  templates = {},
  state,
  limits,
}: Scenario): PointerWork {
  return {
    pointer: toYaml(pointer),
    templates: Object.keys(templates).length > 0 ? toYaml(templates) : "",
    state: JSON.stringify(state, null, 2),
    limits,
  };
}

/** Block style for the pointer's structure, and one line for each short expression. */
export function toYaml(value: unknown): string {
  const yaml = new Document(value, { aliasDuplicateObjects: false });
  visit(yaml, {
    Collection(_key, node, path) {
      const parent = path.at(-1);
      const short = JSON.stringify(node).length <= 48;
      const operation =
        isMap(node) && /^[~.$]/.test(String(node.items[0]?.key));
      const plainList =
        isSeq(node) && isPair(parent) && node.items.every(isScalar);
      if (short && (operation || plainList)) node.flow = true;
    },
  });
  return yaml.toString({ lineWidth: 0 }).trimEnd();
}
