import { expose } from "comlink";
import { templateName } from "../../../reference/solidity/names.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import {
  checkValueScenario,
  decodeScenario,
  type Fault,
  type ValueScenario,
} from "../../../reference/values/scenario.ts";

/** A tree with the scenario that it came from, or the faults that stand in its way. */
export interface Outcome {
  decoded?: { node: ValueNode; scenario: ValueScenario };
  faults: Fault[];
}

async function decodeGiven(
  given: unknown,
  pages: Record<string, string>,
): Promise<Outcome> {
  const { scenario, faults } = checkValueScenario(given);
  if (!scenario) return { faults: faults.slice(0, 20) };
  const node = await decodeScenario(scenario, { templateName, pages });
  return { faults, decoded: { node, scenario } };
}

export type DecodeGiven = typeof decodeGiven;

expose(decodeGiven);
