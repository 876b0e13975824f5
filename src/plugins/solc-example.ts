// Examples that are not typed: solc emits their ethdebug data, and the EVM writes their storage.
import { readFileSync } from "node:fs";
import { nodeSolc } from "../cli/solc.ts";
import type { Program, Resources } from "../reference/format/index.ts";
import { Data } from "../reference/pointers/index.ts";
import {
  Chain,
  compile,
  type StandardOutput,
} from "../reference/solidity/index.ts";
import { stateVariables } from "../reference/solidity/variables.ts";

export interface SolcExample {
  source: string;
  output: StandardOutput;
  resources: Resources;
  /** Deploys one of its contracts on a new chain. */
  deploy(name: string): Promise<{
    chain: Chain;
    variables: Program.Variable[];
    storage: Record<string, string>;
  }>;
}

/** Compiles a file of `examples/contracts/`. */
export async function solcExample(file: string): Promise<SolcExample> {
  const source = readFileSync(`examples/contracts/${file}`, "utf8");
  const output = await compile(nodeSolc, { [file]: source });
  return {
    source,
    output,
    resources: output.ethdebug!.resources!,
    async deploy(name) {
      const { object } = output.contracts![file][name].evm.bytecode;
      const chain = await Chain.create();
      const { address } = await chain.send({
        data: Data.fromHex(`0x${object}`),
      });
      const variables = stateVariables(output, file, name).storage;
      return { chain, variables, storage: chain.slotsOf(address) };
    },
  };
}

const KEY_ORDER = [
  "name",
  "location",
  "slot",
  "offset",
  "length",
  "if",
  "then",
  "else",
];

/** solc sorts keys, which puts `else` before `if`. Only in `define` does order mean anything. */
export function inReadingOrder(
  value: unknown,
  order = KEY_ORDER,
  key?: string,
): unknown {
  if (Array.isArray(value))
    return value.map((item) => inReadingOrder(item, order));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value);
  if (key !== "define")
    entries.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return Object.fromEntries(
    entries.map(([name, member]) => [
      name,
      inReadingOrder(member, order, name),
    ]),
  );
}
