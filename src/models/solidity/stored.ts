import type { Drafted } from "../sharing/tab-draft.ts";
import { presets } from "./presets.ts";
import { readWork, type SolidityWork } from "./work.ts";

export const storedSolidityWork: Drafted<SolidityWork> = {
  name: "solidity",
  version: 1,
  read: readWork,
  preset: (name) => presets.find(({ id }) => id === name)?.work,
  presets: presets.map(({ work }) => work),
  texts: ({ files }) => files.map(({ name, text }) => `// ${name}\n${text}`),
};
