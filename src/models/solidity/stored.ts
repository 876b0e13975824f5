import type { Stored } from "../sharing/stored.ts";
import { presets } from "./presets.ts";
import { readWork, type SolidityWork } from "./work.ts";

export const storedSolidityWork: Stored<SolidityWork> = {
  name: "solidity",
  version: 1,
  read: readWork,
  preset: (name) => presets.find(({ id }) => id === name)?.work,
};
