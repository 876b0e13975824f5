import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { nodeSolc } from "../../../src/cli/solc.ts";
import type { Prepared } from "../../../src/models/program/prepared.ts";
import { Data } from "../../../src/reference/pointers/index.ts";
import { buildInfo, compile } from "../../../src/reference/solidity/index.ts";

/** Compiles files with solc, to deploy the contract of that name. */
export async function compiled(
  contract: string,
  ...files: string[]
): Promise<Prepared> {
  const sources = Object.fromEntries(
    files.map((file) => [basename(file), readFileSync(file, "utf8")]),
  );
  const { info, bytecodes } = buildInfo(await compile(nodeSolc, sources));
  return {
    info,
    bytecodes: bytecodes.map(({ code, holes }) => ({
      code: Data.fromBytes(code).toHex(),
      holes,
    })),
    deploy: bytecodes.findIndex(({ name }) => name === contract),
  };
}
