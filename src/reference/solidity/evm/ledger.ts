import { SimpleStateManager } from "@ethereumjs/statemanager";
import {
  bigIntToUnpaddedBytes,
  bytesToBigInt,
  type Address,
} from "@ethereumjs/util";
import { WordHistory } from "./history.ts";

/** Ticks once for each instruction, and once between transactions. */
export interface Clock {
  now: number;
}

/**
 * Storage or transient storage that forgets nothing. The EVM reads and writes
 * it directly, so a trace has no copy that could drift. A revert writes the
 * old words back at a later time.
 */
export class Ledger {
  private readonly accounts = new Map<string, WordHistory<bigint>>();
  private readonly undo: [WordHistory<bigint>, bigint, bigint][] = [];
  private readonly checkpoints: number[] = [];

  constructor(private readonly clock: Clock) {}

  of(address: string): WordHistory<bigint> {
    if (!this.accounts.has(address))
      this.accounts.set(address, new WordHistory());
    return this.accounts.get(address)!;
  }

  get(address: Address, slot: Uint8Array): Uint8Array {
    const words = this.of(address.toString());
    return bigIntToUnpaddedBytes(words.at(this.clock.now, bytesToBigInt(slot)));
  }

  put(address: Address, slot: Uint8Array, word: Uint8Array): void {
    const words = this.of(address.toString());
    this.write(words, bytesToBigInt(slot), bytesToBigInt(word));
  }

  erase(address: Address): void {
    const words = this.of(address.toString());
    for (const [slot] of words.entriesAt(this.clock.now))
      this.write(words, slot, 0n);
  }

  checkpoint(): void {
    this.checkpoints.push(this.undo.length);
  }

  commit(): void {
    this.checkpoints.pop();
    if (this.checkpoints.length === 0) this.undo.length = 0;
  }

  revert(): void {
    const writes = this.undo.splice(this.checkpoints.pop()!);
    for (const [words, slot, old] of writes.reverse())
      words.set(this.clock.now, slot, old);
  }

  /** The EVM's way to end transient storage. Each transaction has a new ledger instead. */
  clear(): void {}

  /** Sets a word so that a revert will undo it. */
  write(words: WordHistory<bigint>, slot: bigint, word: bigint): void {
    this.undo.push([words, slot, words.at(this.clock.now, slot)]);
    words.set(this.clock.now, slot, word);
  }
}

/** The EVM's own accounts and code, with storage in a ledger. */
export class LedgerState extends SimpleStateManager {
  constructor(private readonly ledger: Ledger) {
    super();
  }

  override async getStorage(
    address: Address,
    slot: Uint8Array,
  ): Promise<Uint8Array> {
    return this.ledger.get(address, slot);
  }

  override async putStorage(
    address: Address,
    slot: Uint8Array,
    word: Uint8Array,
  ): Promise<void> {
    this.ledger.put(address, slot, word);
  }

  override async clearStorage(address: Address): Promise<void> {
    this.ledger.erase(address);
  }

  override async checkpoint(): Promise<void> {
    this.ledger.checkpoint();
    await super.checkpoint();
  }

  override async commit(): Promise<void> {
    this.ledger.commit();
    await super.commit();
  }

  override async revert(): Promise<void> {
    this.ledger.revert();
    await super.revert();
  }
}
