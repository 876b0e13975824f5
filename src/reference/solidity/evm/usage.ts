import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToBigInt } from "@ethereumjs/util";
import type { Frame } from "../../programs/index.ts";
import { WordHistory } from "./history.ts";
import type { RunState } from "./hook.ts";
import type { Clock, Ledger } from "./ledger.ts";

type Code = Pick<Frame, "kind" | "code">;

/** How one account's storage has been used, by all transactions so far. */
export class AccountUsage {
  /** The slots that were read or written, even by a call that then reverted. */
  readonly touched = new Set<bigint>();
  /** The first 64 bytes of memory as each slot was first touched, by their hash. */
  readonly scratch = new Map<bigint, Uint8Array>();
  /** Its creation code and its runtime code. */
  readonly own = new Map<Code["kind"], Code>();
  /** The accounts whose code it delegated to, by their addresses as numbers. */
  readonly delegates = new Map<bigint, string>();
  /** When it last delegated to each. A revert undoes this, and `written` too. */
  readonly delegatedAt = new WordHistory<bigint>();
  readonly written = new WordHistory<bigint>();
}

/** Notes which code runs on each account's storage, and which slots it uses. It needs no trace. */
export class Usage {
  private readonly accounts = new Map<string, AccountUsage>();
  private readonly frames = new WeakMap<RunState, AccountUsage>();
  private last: RunState | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly storage: Ledger,
  ) {}

  of(address: string): AccountUsage {
    if (!this.accounts.has(address))
      this.accounts.set(address, new AccountUsage());
    return this.accounts.get(address)!;
  }

  /** The latest first, but those whose every call was undone come last. */
  delegatesOf(address: string): string[] {
    const { delegates, delegatedAt } = this.of(address);
    const timeOf = (key: bigint) => Number(delegatedAt.at(this.clock.now, key));
    return [...delegates.keys()]
      .sort((a, b) => timeOf(b) - timeOf(a))
      .map((key) => delegates.get(key)!);
  }

  /** An account's words at a time, and the slots whose writes stood then. */
  storageAt(
    address: string,
    time = this.clock.now,
  ): { written: bigint[]; wordAt(slot: bigint): bigint } {
    const words = this.storage.of(address);
    const written = [...this.of(address).written.entriesAt(time)];
    return {
      written: written.filter(([, flag]) => flag).map(([slot]) => slot),
      wordAt: (slot) => words.at(time, slot),
    };
  }

  /** Call this once the clock has ticked for the step, as its effects date from then. */
  step(state: RunState, opcode: string): void {
    if (state !== this.last && !this.frames.has(state)) this.enter(state);
    this.last = state;
    if (opcode !== "SLOAD" && opcode !== "SSTORE") return;
    if (state.stack.length === 0) return;
    const account = this.frames.get(state)!;
    const [slot] = state.stack.peek();
    if (opcode === "SSTORE") this.storage.write(account.written, slot, 1n);
    if (account.touched.has(slot)) return;
    account.touched.add(slot);
    // Where the optimizer has hashed a key, the code often still puts it in memory.
    if (state.memoryWordCount < 2n) return;
    const scratch = state.memory.read(0, 64);
    account.scratch.set(bytesToBigInt(keccak_256(scratch)), scratch);
  }

  private enter(state: RunState): void {
    const { address, codeAddress, isCreate } = state.env;
    const account = this.of(address.toString());
    this.frames.set(state, account);
    if (isCreate) {
      // A creation that was undone leaves its address free for another.
      account.own.clear();
      account.own.set("create", { kind: "create", code: state.code.slice() });
    } else if (codeAddress.equals(address)) {
      account.own.set("call", { kind: "call", code: state.code });
    } else {
      const key = bytesToBigInt(codeAddress.bytes);
      account.delegates.set(key, codeAddress.toString());
      this.storage.write(account.delegatedAt, key, BigInt(this.clock.now));
    }
  }
}
