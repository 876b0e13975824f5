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
import { TestFileError } from "./scanner.ts";
import type { LibraryLine } from "./syntax.ts";
import type { Sent } from "./verdict.ts";

export type Library = ContractName & Sent;

/** Not the sender of the calls, so a contract has the same address with libraries as without. */
const DEPLOYER = ACCOUNTS.at(-1)!;

type Placed = ContractName & { from: string; address: Uint8Array };

/**
 * On a new chain, deploys the libraries that lines name and those that a
 * contract needs. Gives its creation code, linked to them.
 */
export async function link(
  output: StandardOutput,
  contract: ContractName,
  chain: Chain,
  lines: LibraryLine[] = [],
): Promise<{ code: Uint8Array; libraries: Library[] }> {
  const named = lines.map((line) => libraryNamed(output, line));
  const others = librariesOf(output, [...named, contract]).filter(
    (library) => indexIn(named, library) < 0,
  );
  // solc's runner sends the named ones as it does the calls, and tests count on the addresses.
  const placed = [...place(named, ACCOUNTS[0]), ...place(others, DEPLOYER)];
  const libraries: Library[] = [];
  for (const { source, name, from } of placed) {
    const transaction = {
      from,
      data: linkedCode(output, { source, name }, placed),
    };
    libraries.push({
      source,
      name,
      transaction,
      receipt: await chain.send(transaction),
    });
  }
  return { code: linkedCode(output, contract, placed), libraries };
}

/** Libraries may call each other, so each address is worked out before anything is there. */
function place(libraries: ContractName[], from: string): Placed[] {
  const sender = createAddressFromString(from);
  return libraries.map((library, index) => ({
    ...library,
    from,
    // An account's first nonce here is 1.
    address: createContractAddress(sender, BigInt(1 + index)).bytes,
  }));
}

function libraryNamed(
  { sources = {} }: StandardOutput,
  { line, source, name }: LibraryLine,
): ContractName {
  const found = Object.entries(sources)
    .filter(([path]) => source === undefined || path === source)
    .filter(([, { ast }]) =>
      ast.nodes!.some(
        (node) => node.contractKind === "library" && node.name === name,
      ),
    )
    .map(([path]) => path);
  if (found.length === 1) return { source: found[0], name };
  const message =
    found.length === 0
      ? `there is no library ${name}${source === undefined ? "" : ` in "${source}"`}`
      : `several sources have a library ${name}: say which, as in "${found[0]}":${name}`;
  throw new TestFileError(message, line, 1);
}

/** Those whose public functions they call, and those that they call in turn. */
function librariesOf(
  output: StandardOutput,
  users: ContractName[],
): ContractName[] {
  const found: ContractName[] = [];
  const visit = (user: ContractName): void => {
    for (const { source, name } of referencesOf(output, user)) {
      if (indexIn(found, { source, name }) >= 0) continue;
      found.push({ source, name });
      visit({ source, name });
    }
  };
  users.forEach(visit);
  return found;
}

function linkedCode(
  output: StandardOutput,
  contract: ContractName,
  libraries: Placed[],
): Uint8Array {
  const { evm } = output.contracts![contract.source][contract.name];
  const { code } = codeOf(evm.bytecode);
  for (const { spans, ...library } of referencesOf(output, contract)) {
    const { address } = libraries[indexIn(libraries, library)];
    for (const { start } of spans) code.set(address, start);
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
