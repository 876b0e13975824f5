import { hexToBytes } from "@ethereumjs/util";
import { compileContract, type Compiled } from "./compile.ts";
import { deploy } from "./deploy.ts";
import { machineFor } from "./machine.ts";
import { observe, type Watch } from "./observe.ts";

export interface Case<Value> {
  title: string;
  /** A contract with a function `run()`. */
  contract: string;
  watch(compiled: Compiled): Watch<Value>;
  /** Every value that the variable takes during `run()`, in order. */
  expected: Value[];
}

/** Compiles, deploys and calls a case's contract, and gives the values seen. */
export async function runCase<Value>({
  contract,
  watch,
}: Case<Value>): Promise<Value[]> {
  const compiled = await compileContract(contract);
  const deployment = await deploy(compiled.bytecode);
  const calldata = hexToBytes(`0x${compiled.selectors["run()"]}`);
  return observe(machineFor(deployment, calldata), watch(compiled));
}
