import generated from "../../../.generated/pointer/presets.json";
import type { PointerScenario } from "./scenario.ts";

export interface PointerPreset {
  id: string;
  title: string;
  /** The Solidity that solc emitted the templates for. */
  declaration: string;
  scenario: PointerScenario;
}

export const presets = generated as unknown as PointerPreset[];
