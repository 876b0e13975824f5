import {
  createAddressFromString,
  createContractAddress,
} from "@ethereumjs/util";
import type { Chain } from "../evm/index.ts";
import { ACCOUNTS } from "../evm/world.ts";
import { codeOf } from "../info/match-code.ts";
import type {
  CodeSpan,
  ContractName,
  StandardOutput,
} from "../standard-json.ts";
import type { Sent } from "./verdict.ts";

export type Library = ContractName & Sent;

/** Not the sender of the calls, so a contract has the same address with libraries as without. */
const DEPLOYER = ACCOUNTS.at(-1)!;

/** On a new chain, deploys the libraries that a contract needs. Gives its creation code, linked to them. */
export async function link(
  output: StandardOutput,
  contract: ContractName,
  chain: Chain,
): Promise<{ code: Uint8Array; libraries: Library[] }> {
  const needed = librariesOf(output, contract);
  const libraries: Library[] = [];
  for (const library of needed) {
    const data = linkedCode(output, library, needed);
    const transaction = { from: DEPLOYER, data };
    const receipt = await chain.send(transaction);
    libraries.push({ ...library, transaction, receipt });
  }
  return { code: linkedCode(output, contract, needed), libraries };
}

/** Those whose public functions it calls, and those that they call in turn. */
function librariesOf(
  output: StandardOutput,
  contract: ContractName,
): ContractName[] {
  const found: ContractName[] = [];
  const visit = (user: ContractName): void => {
    for (const { source, name } of referencesOf(output, user)) {
      if (indexIn(found, { source, name }) >= 0) continue;
      found.push({ source, name });
      visit({ source, name });
    }
  };
  visit(contract);
  return found;
}

/** Libraries may call each other, so each address is worked out before anything is there. */
function linkedCode(
  output: StandardOutput,
  contract: ContractName,
  libraries: ContractName[],
): Uint8Array {
  const { evm } = output.contracts![contract.source][contract.name];
  const { code } = codeOf(evm.bytecode);
  for (const { spans, ...library } of referencesOf(output, contract)) {
    // An account's first nonce here is 1.
    const nonce = BigInt(1 + indexIn(libraries, library));
    const { bytes } = createContractAddress(
      createAddressFromString(DEPLOYER),
      nonce,
    );
    for (const { start } of spans) code.set(bytes, start);
  }
  return code;
}

function referencesOf(
  output: StandardOutput,
  { source, name }: ContractName,
): (ContractName & { spans: CodeSpan[] })[] {
  const { linkReferences } = output.contracts![source][name].evm.bytecode;
  return Object.entries(linkReferences).flatMap(([source, libraries]) =>
    Object.entries(libraries).map(([name, spans]) => ({ source, name, spans })),
  );
}

function indexIn(all: ContractName[], { source, name }: ContractName): number {
  return all.findIndex((each) => each.source === source && each.name === name);
}
