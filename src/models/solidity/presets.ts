import Counter from "../../../examples/contracts/playground/Counter.sol?raw";
import Flag from "../../../examples/contracts/playground/Flag.sol?raw";
import Gradebook from "../../../examples/contracts/playground/Gradebook.sol?raw";
import Ledger from "../../../examples/contracts/playground/Ledger.sol?raw";
import Notebook from "../../../examples/contracts/playground/Notebook.sol?raw";
import Shelf from "../../../examples/contracts/playground/Shelf.sol?raw";
import Thermostat from "../../../examples/contracts/playground/Thermostat.sol?raw";
import Token from "../../../examples/contracts/playground/Token.sol?raw";
import Turnstile from "../../../examples/contracts/playground/Turnstile.sol?raw";
import {
  DEFAULT_SETTINGS,
  sourceFile,
  type Project,
  type SolidityWork,
} from "./work.ts";

export interface SolidityPreset {
  /** Pages link to `?preset=ID`, so it never changes. */
  id: string;
  title: string;
  work: SolidityWork;
}

export const presets: readonly SolidityPreset[] = [
  preset("packed-storage", "Packed storage", { Thermostat }),
  preset("strings", "Short and long strings", { Notebook }),
  preset("nested-mappings", "Nested mappings", { Gradebook }),
  preset("token", "A token", { Token, Ledger }),
  preset("revert", "Reverts", { Shelf }),
  preset("two-contracts", "A call between contracts", { Turnstile, Counter }),
  preset("test-file", "Tests of ethdebug output", { Flag }),
];

/** The preset that has exactly these files. */
export function presetOf({ files }: Project): SolidityPreset | undefined {
  return presets.find(
    ({ work }) =>
      work.files.length === files.length &&
      work.files.every(
        ({ name, text }, index) =>
          name === files[index].name && text === files[index].text,
      ),
  );
}

/** The first file is the one that is run. */
function preset(
  id: string,
  title: string,
  texts: Record<string, string>,
): SolidityPreset {
  const files = Object.entries(texts).map(([name, text]) =>
    sourceFile(`${name}.sol`, text),
  );
  const work = { files, main: files[0].name, settings: DEFAULT_SETTINGS };
  return { id, title, work };
}
