import { createRequire } from "node:module";
import type { Solc } from "../reference/solidity/index.ts";

/** The `solc` package. It takes a second to load, so it is loaded on first use. */
export const nodeSolc: Solc = async (input) => {
  const load = createRequire(import.meta.url);
  try {
    return JSON.parse(load("solc").compile(JSON.stringify(input)));
  } catch (error) {
    // A compiler that has thrown fails on every later input, so the next gets a new one.
    for (const name of ["solc", "solc/soljson.js"])
      delete load.cache[load.resolve(name)];
    throw error;
  }
};
