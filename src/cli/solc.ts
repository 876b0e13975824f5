import type { Solc } from "../reference/solidity/index.ts";

/** The `solc` package. It takes a second to load, so it is imported on first use. */
export const nodeSolc: Solc = async (input) => {
  const { default: solc } = await import("solc");
  return JSON.parse(solc.compile(JSON.stringify(input)));
};
