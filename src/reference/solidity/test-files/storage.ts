import type { ValueNode } from "../../values/index.ts";
import type { StandardOutput } from "../standard-json.ts";
import { RunStorage } from "../state/index.ts";
import type { CallsRun } from "./run-calls.ts";

export interface DecodedStorage {
  variables: ValueNode[];
  constants: ValueNode[];
  /** The written slots that are part of no variable. */
  unexplained: ValueNode[];
}

/** The deployed contract's storage after the last call, decoded whole. */
export async function decodeStorage(
  output: StandardOutput,
  { chain, contract, deployment, unfolded }: CallsRun,
  maxNodes?: number,
): Promise<DecodedStorage> {
  const { address } = deployment!.receipt;
  const run = new RunStorage(output, chain, unfolded);
  const account = run.account(address, contract);
  const state = await chain.stateOf(address);
  return {
    variables: await run.decode(account, account.storage, state, {
      whole: true,
      maxNodes,
    }),
    constants: run.constants(account.contracts),
    unexplained: run.unexplained(account),
  };
}
