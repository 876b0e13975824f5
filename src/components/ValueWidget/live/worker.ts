import { expose } from "comlink";
import { templateName } from "../../../reference/solidity/names.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import {
  checkValueScenario,
  decodeScenario,
  type Fault,
  type ValueScenario,
} from "../../../reference/values/scenario.ts";

/** A tree with the scenario that it came from. */
export interface Outcome {
  node: ValueNode;
  scenario: ValueScenario;
}

async function decodeGiven(
  given: unknown,
  pages: Record<string, string>,
): Promise<{ result?: Outcome; faults: Fault[] }> {
  const { scenario, faults } = checkValueScenario(given);
  if (!scenario) return { faults: faults.slice(0, 20) };
  const node = await decodeScenario(scenario, { templateName, pages });
  return { faults, result: { node, scenario } };
}

expose(decodeGiven);
