import type { Scenario } from "../../reference/pointers/report/scenario.ts";
import generated from "./presets.generated.json";

export interface Preset {
  id: string;
  title: string;
  /** The Solidity that solc emitted the templates for. */
  declaration: string;
  scenario: Scenario;
}

export const presets = generated as unknown as Preset[];
