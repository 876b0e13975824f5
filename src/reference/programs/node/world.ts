import { Data } from "../../pointers/index.ts";
import { Account } from "./account.ts";
import type { NodeAnswers } from "./answers.ts";
import type { Undo } from "./journal.ts";

/** The address of a failed creation, when the answers are too few to compute it. */
export const UNKNOWN_ADDRESS = "unknown";

/** The accounts of one transaction, and the writes that a failure could still undo. */
export class World {
  private readonly accounts = new Map<string, Account>();
  private readonly undo: Undo[] = [];
  private readonly checkpoints: number[] = [];

  constructor(private readonly answers: NodeAnswers) {}

  account(address: string): Account {
    if (address === UNKNOWN_ADDRESS) return new Account(address, {}, this.undo);
    const account =
      this.accounts.get(address) ??
      new Account(address, this.answers.prestate[address] ?? {}, this.undo);
    this.accounts.set(address, account);
    return account;
  }

  /** The code that a call to an address runs. Undefined if it is unknown. */
  codeAt(step: number, address: string): Uint8Array | undefined {
    const { code } = this.account(address).at(step);
    const delegate = delegateOf(code);
    if (!delegate) return code;
    // The transaction's own authorizations may have replaced the delegate.
    if (this.answers.transaction.authorizationList?.length) return undefined;
    return this.account(delegate).at(step).code;
  }

  checkpoint(): void {
    this.checkpoints.push(this.undo.length);
  }

  /** The writes stay on the list, because a caller may still fail. */
  commit(): void {
    this.checkpoints.pop();
  }

  revert(step: number): void {
    const writes = this.undo.splice(this.checkpoints.pop()!);
    for (const undo of writes.reverse()) undo(step);
  }
}

/** Under EIP-7702, the code 0xef0100 and an address stands for the code at that address. */
export function delegateOf(code: Uint8Array | undefined): string | undefined {
  if (code?.length !== 23) return undefined;
  const hex = Data.fromBytes(code).toHex();
  return hex.startsWith("0xef0100") ? `0x${hex.slice(8)}` : undefined;
}
