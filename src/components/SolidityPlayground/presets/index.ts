import {
  DEFAULT_SETTINGS,
  sourceFile,
  type Project,
  type SolidityWork,
} from "../work.ts";
import Counter from "./Counter.sol?raw";
import Flag from "./Flag.sol?raw";
import Gradebook from "./Gradebook.sol?raw";
import Ledger from "./Ledger.sol?raw";
import Notebook from "./Notebook.sol?raw";
import Shelf from "./Shelf.sol?raw";
import Thermostat from "./Thermostat.sol?raw";
import Token from "./Token.sol?raw";
import Turnstile from "./Turnstile.sol?raw";

export interface Preset {
  /** Pages link to `?preset=ID`, so it never changes. */
  id: string;
  title: string;
  work: SolidityWork;
}

export const presets: readonly Preset[] = [
  preset("packed-storage", "Packed storage", { Thermostat }),
  preset("strings", "Short and long strings", { Notebook }),
  preset("nested-mappings", "Nested mappings", { Gradebook }),
  preset("token", "A token", { Token, Ledger }),
  preset("revert", "Reverts", { Shelf }),
  preset("two-contracts", "A call between contracts", { Turnstile, Counter }),
  preset("test-file", "Tests of ethdebug output", { Flag }),
];

/** The preset that has exactly these files. */
export function presetOf({ files }: Project): Preset | undefined {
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
): Preset {
  const files = Object.entries(texts).map(([name, text]) =>
    sourceFile(`${name}.sol`, text),
  );
  const work = { files, main: files[0].name, settings: DEFAULT_SETTINGS };
  return { id, title, work };
}
