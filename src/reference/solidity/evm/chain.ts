import { Common, Mainnet } from "@ethereumjs/common";
import { createEVM, type EVM, type EVMResult } from "@ethereumjs/evm";
import {
  Account,
  bytesToHex,
  createAddressFromBigInt,
  createAddressFromString,
} from "@ethereumjs/util";
import type { Machine } from "../../pointers/index.ts";
import { snapshotState, wordsOf } from "../../pointers/snapshot.ts";
import type { Preimages } from "../../values/index.ts";
import { afterEachFrame, beforeEachStep } from "./hook.ts";
import { kzg } from "./kzg.ts";
import { Ledger, LedgerState, type Clock } from "./ledger.ts";
import {
  DEFAULT_CHAIN_LIMITS,
  limitMessage,
  type ChainLimits,
} from "./limits.ts";
import { OriginTracker, type Origins } from "./origins.ts";
import { RecordedTrace, slotsAt } from "./recorded-trace.ts";
import { TraceRecorder } from "./recorder.ts";
import { Usage } from "./usage.ts";
import { Watcher } from "./watcher.ts";
import {
  ACCOUNTS,
  blockchain,
  COINBASE,
  DEFAULT_EVM_VERSION,
  environment,
  EVM_VERSIONS,
  INITIAL_BALANCE,
  type EvmVersion,
} from "./world.ts";

export interface ChainOptions {
  evmVersion?: EvmVersion;
  limits?: Partial<ChainLimits>;
}

export interface Transaction {
  /** Without it, `data` is creation code followed by its arguments. */
  to?: string;
  from?: string;
  data?: Uint8Array;
  /** In wei. */
  value?: bigint;
  /** Whether to record every step. */
  trace?: boolean;
}

export interface Log {
  address: string;
  topics: `0x${string}`[];
  data: `0x${string}`;
}

export interface Receipt {
  /** Why the transaction failed and was undone: `revert`, or a reason in words. */
  failure: string | undefined;
  /** Set if it was we who ended it, and not the EVM. */
  stopped: "steps" | "bytes" | undefined;
  /** The result, the revert data, or the code that was deployed. */
  returndata: Uint8Array;
  /** The contract that was called, or that was to be created. */
  address: string;
  logs: Log[];
  /** Which code emitted each log, and which raised the revert. */
  origins: Origins;
  /** By the code alone: no base cost of a transaction, and no refunds. */
  gasUsed: bigint;
  steps: number;
  /** If one was asked for and any code ran. */
  trace: RecordedTrace | undefined;
}

/** A private chain in memory. Addresses are lower-case hex. */
export class Chain {
  /** Which code has run on each account, and which slots it has used. */
  readonly usage: Usage;
  private readonly hashed = new Map<bigint, Uint8Array>();
  private readonly origins = new OriginTracker();
  private block = 0n;
  private watcher: Watcher | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  static async create(options: ChainOptions = {}): Promise<Chain> {
    const { evmVersion = DEFAULT_EVM_VERSION } = options;
    if (!EVM_VERSIONS.includes(evmVersion))
      throw new RangeError(
        `unknown EVM version "${evmVersion}": use one of ${EVM_VERSIONS.join(", ")}`,
      );
    const clock = { now: 0 };
    const storage = new Ledger(clock);
    const evm = await createEVM({
      common: new Common({
        chain: Mainnet,
        hardfork: evmVersion,
        customCrypto: { kzg },
      }),
      stateManager: new LedgerState(storage),
      blockchain,
      // Code that is built for debugging is often past the size limits.
      allowUnlimitedContractSize: true,
      allowUnlimitedInitCodeSize: true,
    });
    await fundAccounts(evm);
    const limits = { ...DEFAULT_CHAIN_LIMITS, ...options.limits };
    return new Chain(evm, clock, storage, limits);
  }

  private constructor(
    private readonly evm: EVM,
    private readonly clock: Clock,
    private readonly storage: Ledger,
    readonly limits: ChainLimits,
  ) {
    this.usage = new Usage(clock, storage);
    beforeEachStep(evm, (state, opcode) => {
      this.watcher!.step(state, opcode);
      this.origins.step(state, opcode);
    });
    afterEachFrame(evm, () => this.watcher!.error);
    evm.events.on("beforeMessage", () => this.watcher!.recorder?.enter());
    evm.events.on("afterMessage", ({ execResult }) =>
      this.watcher!.leave(execResult),
    );
    evm.events.on("beforeMessage", (message) => this.origins.enter(message));
    evm.events.on("afterMessage", ({ execResult }) =>
      this.origins.leave(execResult),
    );
  }

  /** Everything that any transaction has hashed so far. */
  get preimages(): Preimages {
    return this.hashed;
  }

  /** Runs a deployment or a call, after those sent before it. A failure is in the receipt. */
  send(transaction: Transaction): Promise<Receipt> {
    const receipt = this.queue.then(() => this.run(transaction));
    this.queue = receipt.catch(() => {});
    return receipt;
  }

  async balanceOf(address: string): Promise<bigint> {
    const account = await this.evm.stateManager.getAccount(
      createAddressFromString(address),
    );
    return account?.balance ?? 0n;
  }

  /** The slots of an account that have been written so far. */
  slotsOf(address: string): Record<string, string> {
    return slotsAt(this.storage.of(address.toLowerCase()), this.clock.now);
  }

  /** An account's code and storage as they are now, between transactions. */
  async stateOf(address: string): Promise<Machine.State> {
    const words = this.storage.of(address.toLowerCase());
    const { now } = this.clock;
    const code = await this.evm.stateManager.getCode(
      createAddressFromString(address),
    );
    return {
      ...snapshotState({ code: bytesToHex(code) }),
      storage: wordsOf((slot) => words.at(now, slot)),
    };
  }

  private async run(transaction: Transaction): Promise<Receipt> {
    const { from = ACCOUNTS[0], value = 0n } = transaction;
    const balance = await this.balanceOf(from);
    if (value < 0n || value > balance)
      throw new RangeError(
        `cannot send ${value} wei: the sender has ${balance} wei`,
      );
    const start = ++this.clock.now;
    const transient = new Ledger(this.clock);
    Object.assign(this.evm, { transientStorage: transient });
    const recorder = transaction.trace ? new TraceRecorder() : undefined;
    const { clock, limits, hashed, usage } = this;
    const watcher = new Watcher(clock, limits, hashed, usage, recorder);
    const result = await this.execute({ ...transaction, from }, watcher);
    this.clock.now++;
    await this.settle(result);
    const ledgers = { storage: this.storage, transient, start };
    return {
      ...outcome(result, watcher, this.limits, this.evm.common),
      address: (transaction.to ?? `${result.createdAddress}`).toLowerCase(),
      origins: this.origins.originsOf(result.execResult),
      trace: recorder?.end && new RecordedTrace(recorder, ledgers),
    };
  }

  private async execute(
    { from, to, data, value }: Transaction & { from: string },
    watcher: Watcher,
  ): Promise<EVMResult> {
    const { evm } = this;
    const caller = createAddressFromString(from);
    const callee = to === undefined ? undefined : createAddressFromString(to);
    const warm = [caller, callee ?? caller, ...evm.precompiles.keys()];
    if (evm.common.isActivatedEIP(3651)) warm.push(COINBASE);
    for (const address of warm) evm.journal.addAlwaysWarmAddress(`${address}`);
    this.watcher = watcher;
    const result = await evm.runCall({
      ...environment(++this.block),
      caller,
      to: callee,
      value,
      data: new Uint8Array(data ?? []),
      gasLimit: BigInt(this.limits.gas),
    });
    this.watcher = undefined;
    return result;
  }

  /** What a node does after a transaction, which the bare EVM leaves to its user. */
  private async settle({ execResult }: EVMResult): Promise<void> {
    const { common, journal, stateManager } = this.evm;
    for (const hex of execResult.selfdestruct?.keys() ?? []) {
      // Since Cancun, only a contract made in the same transaction goes away.
      if (common.isActivatedEIP(6780) && !execResult.createdAddresses?.has(hex))
        continue;
      const address = createAddressFromString(hex);
      await stateManager.putCode(address, new Uint8Array());
      await stateManager.clearStorage(address);
      await stateManager.deleteAccount(address);
    }
    await journal.cleanup();
    stateManager.originalStorageCache.clear();
  }
}

async function fundAccounts({ stateManager }: EVM): Promise<void> {
  for (const address of ACCOUNTS)
    await stateManager.putAccount(
      createAddressFromString(address),
      new Account(1n, INITIAL_BALANCE),
    );
  // As on a public chain, the first precompiles are not empty accounts.
  for (let number = 1n; number <= 8n; number++)
    await stateManager.putAccount(
      createAddressFromBigInt(number),
      new Account(0n, 1n),
    );
}

/** With no REVERT, a failure burns all its gas, and before EIP-150 the caller kept none back. */
const DRAINED =
  ". An inner call failed, and on homestead that uses up the caller's gas too, so not even try/catch can go on: choose tangerineWhistle or later";

function outcome(
  { execResult }: EVMResult,
  { stopped, steps, halts }: Watcher,
  limits: ChainLimits,
  common: Common,
): Omit<Receipt, "address" | "origins" | "trace"> {
  const error = execResult.exceptionError?.error;
  const limit = stopped ?? (error === "out of gas" ? "gas" : undefined);
  // The transaction's own frame is one of those that halted.
  const isDrained =
    limit === "gas" && halts > 1 && !common.gteHardfork("tangerineWhistle");
  return {
    failure: limit
      ? limitMessage(limit, limits) + (isDrained ? DRAINED : "")
      : // After a bad jump, the EVM adds the code's hash and address to the reason.
        error?.replace(/ at .*/, ""),
    stopped,
    steps,
    returndata: execResult.returnValue,
    gasUsed: execResult.executionGasUsed,
    logs: (execResult.logs ?? []).map(([address, topics, data]) => ({
      address: bytesToHex(address),
      topics: topics.map((topic) => bytesToHex(topic)),
      data: bytesToHex(data),
    })),
  };
}
