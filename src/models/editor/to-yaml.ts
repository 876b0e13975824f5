import { Document, isMap, isPair, isScalar, isSeq, visit } from "yaml";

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
