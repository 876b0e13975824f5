import type { Machine } from "../../pointers/index.ts";
import {
  decodeAll,
  type DecodeOptions,
  type Preimages,
  type ValueNode,
} from "../../values/index.ts";
import type { Chain } from "../evm/index.ts";
import { foldedPreimages } from "../folded-keys.ts";
import { declarationsOf } from "../info/ast.ts";
import { templateName } from "../names.ts";
import type { ContractName, StandardOutput } from "../standard-json.ts";
import type { Declarations } from "./ast-types.ts";
import { constantsOf } from "./constants.ts";
import {
  contractFinder,
  contractsOf,
  type Code,
  type Contract,
} from "./contracts.ts";
import { namespaceId, namespaceVariable } from "./namespaces.ts";
import { stateResources } from "./resources.ts";
import { placeOf, sharedVariables, type Held } from "./shared-storage.ts";
import { SlotSearch } from "./slot-search.ts";
import { asSolcMeans } from "./solc-values.ts";
import { unexplainedSlots } from "./unexplained.ts";

/** What a run has shown about one account. */
export interface Account {
  address: string;
  /** The contract that it was asked about from, if that is known. */
  running: Contract | undefined;
  /** All those whose code has run on its storage. */
  contracts: Contract[];
  storage: Held[];
  transient: Held[];
  search: SlotSearch;
}

/**
 * The state of a chain's accounts in Solidity's terms, for the command line
 * and the playground alike. Make it after the chain's last transaction.
 */
export class RunStorage {
  private readonly contracts: Contract[];
  private readonly contractOf: (code: Code) => Contract | undefined;
  private readonly declarations: Declarations;
  private readonly accounts = new Map<string, Account>();

  /** `twin` is what the same calls hashed without the optimizer. */
  constructor(
    private readonly output: StandardOutput,
    private readonly chain: Chain,
    private readonly twin: Preimages = new Map(),
  ) {
    this.contracts = contractsOf(output);
    this.contractOf = contractFinder(this.contracts);
    this.declarations = declarationsOf(output);
  }

  /** An account as a contract sees it that runs on it, given by its name or its code. */
  account(address: string, from: ContractName | Code): Account {
    const running =
      "code" in from
        ? this.contractOf(from)
        : this.contracts.find(
            ({ source, name }) => source === from.source && name === from.name,
          );
    const key = `${address} ${running?.node.id}`;
    if (!this.accounts.has(key))
      this.accounts.set(key, this.survey(address, running));
    return this.accounts.get(key)!;
  }

  /** Decodes some of an account's variables, with the keys that the run used there. */
  async decode(
    { search }: Account,
    held: Held[],
    state: Machine.State,
    extent: Pick<DecodeOptions, "pages" | "whole" | "maxNodes">,
  ): Promise<ValueNode[]> {
    const { output } = this;
    const resources = {
      ...output.ethdebug?.resources,
      ...stateResources(output),
    };
    const options = { ...extent, state, resources, templateName };
    const nodes = await decodeAll(
      held.map(({ variable }) => variable),
      { ...options, preimages: search.keys },
    );
    return nodes.map((node, index) => this.interpret(node, held[index].owner));
  }

  /** Names the functions in a value that a contract made, and checks its strings. */
  interpret(node: ValueNode, owner: Contract | undefined): ValueNode {
    return asSolcMeans(node, {
      owner,
      declarations: this.declarations,
      contractAt: (address) => this.contractAt(address),
    });
  }

  constants(contracts: Contract[]): ValueNode[] {
    return constantsOf(contracts, this.declarations);
  }

  /** `time` is on the chain's clock. The default is now. */
  unexplained({ address, search }: Account, time?: number): ValueNode[] {
    const { written, wordAt } = this.chain.usage.storageAt(address, time);
    return unexplainedSlots(written, search.explained, wordAt);
  }

  private contractAt(address: string): Contract | undefined {
    const { own } = this.chain.usage.of(address);
    return [...own.values()].map(this.contractOf).find(Boolean);
  }

  private survey(address: string, running: Contract | undefined): Account {
    const { output, chain } = this;
    const known = (all: (Contract | undefined)[]) => [
      ...new Set(all.filter((one) => one !== undefined)),
    ];
    const own = known([running, this.contractAt(address)]);
    const delegates = known(
      chain.usage.delegatesOf(address).map((other) => this.contractAt(other)),
    );
    const contracts = known([...own, ...delegates]);
    const { touched, scratch } = chain.usage.of(address);
    const folded = contracts.flatMap(({ source, name }) => [
      ...foldedPreimages(output, source, name),
    ]);
    const search = new SlotSearch(
      stateResources(output).types,
      touched,
      new Map([...this.twin, ...chain.preimages, ...scratch, ...folded]),
    );
    const storage = sharedVariables(output, "storage", own, delegates);
    for (const { variable } of storage)
      search.visit(variable.type!, placeOf(variable).slot);
    storage.push(...this.borrowedNamespaces(storage, contracts, search));
    const transient = sharedVariables(output, "transient", own, delegates);
    return { address, running, contracts, storage, transient, search };
  }

  /** A namespace that a library or a file declares belongs to each account in which it is used. */
  private borrowedNamespaces(
    held: Held[],
    [owner]: Contract[],
    search: SlotSearch,
  ): Held[] {
    const taken = new Set(held.map(({ variable }) => variable.identifier));
    return [...this.declarations.values()].flatMap((node) => {
      const home = this.declarations.get(node.scope as number);
      if (!owner || home?.contractKind === "contract" || !namespaceId(node))
        return [];
      const variable = namespaceVariable(node);
      if (taken.has(variable.identifier)) return [];
      if (!search.visit(variable.type!, placeOf(variable).slot)) return [];
      taken.add(variable.identifier);
      return [{ variable, owner, borrowed: true }];
    });
  }
}
