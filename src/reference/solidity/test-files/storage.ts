import { decode, type ValueNode } from "../../values/index.ts";
import { foldedPreimages } from "../folded-keys.ts";
import { templateName } from "../names.ts";
import type { StandardOutput } from "../standard-json.ts";
import { stateVariables } from "../variables.ts";
import type { CallsRun } from "./run-calls.ts";

/** The deployed contract's storage variables after the last call, decoded whole. */
export async function decodeStorage(
  output: StandardOutput,
  { chain, contract: { source, name }, deployment, unfolded }: CallsRun,
): Promise<ValueNode[]> {
  const options = {
    state: await chain.stateOf(deployment!.receipt.address),
    resources: output.ethdebug?.resources,
    preimages: new Map([
      ...(unfolded ?? foldedPreimages(output, source, name)),
      ...chain.preimages,
    ]),
    templateName,
    whole: true,
  };
  const { storage } = stateVariables(output, source, name);
  return Promise.all(storage.map((variable) => decode(variable, options)));
}
