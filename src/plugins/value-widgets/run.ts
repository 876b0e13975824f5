import { readFileSync } from "node:fs";
import { toYaml } from "../../components/PointerWidget/to-work.ts";
import { parseText } from "../../reference/format/parse/index.ts";
import { templateName } from "../../reference/solidity/names.ts";
import type { ValueNode } from "../../reference/values/index.ts";
import { problemsIn } from "../../reference/values/node.ts";
import {
  checkValueScenario,
  decodeScenario,
  type ValueScenario,
} from "../../reference/values/scenario.ts";

export const PRESETS_FILE = "src/plugins/value-widgets/presets.generated.json";

/** By contract: its source, and its one variable as solc and the EVM left it. */
export type Presets = Record<
  string,
  { source: string; scenario: ValueScenario }
>;

export function fromPreset(name: string): { text: string; source: string } {
  const presets: Presets = JSON.parse(readFileSync(PRESETS_FILE, "utf8"));
  if (!Object.hasOwn(presets, name))
    throw new Error(
      `There is no preset "${name}". The presets are ${Object.keys(presets).join(", ")}.`,
    );
  return { source: presets[name].source, text: toYaml(presets[name].scenario) };
}

/** Decodes a scenario, and throws unless it has as many problems as the page says. */
export async function runWidget(
  text: string,
  expected: number,
): Promise<string> {
  const { scenario, faults } = checkValueScenario(parseText(text).value);
  if (!scenario) {
    const list = faults.map(({ path, message }) => `  ${path}: ${message}`);
    throw new Error(`This scenario is not valid:\n${list.join("\n")}`);
  }
  const node = await decodeScenario(scenario, { templateName });
  const problems = problemsIn(node);
  if (problems.length !== expected) {
    const list = problems.map((problem) => `\n  ${problem}`).join("");
    throw new Error(
      `This value should have ${expected} problems (problems=N), but has ${problems.length}.${list}`,
    );
  }
  return JSON.stringify(lightened(node));
}

/** Pointers and the insides of types are left for the live widget, which keeps the page light. */
function lightened({ pointer, type, children, ...rest }: ValueNode): object {
  return {
    ...rest,
    type: type && { kind: type.kind },
    children: children?.map(lightened),
  };
}
