import type { PrestateAccount } from "./answers.ts";
import { bytesFrom, wordFrom } from "./hex.ts";
import { Journal, type Undo } from "./journal.ts";

/** What the transaction can change in an account, beside its slots. Undefined is unknown. */
interface Header {
  code: Uint8Array | undefined;
  nonce: bigint | undefined;
  /** Whether this transaction created it, so that its storage began empty. */
  created: boolean;
}

/** What is known of one account at each step. */
export class Account {
  readonly storage: Journal<bigint, bigint>;
  readonly transient: Journal<bigint, bigint>;
  private readonly headers: Journal<"header", Header>;
  private readonly before: Header;
  /** The slots whose words before the transaction are known. */
  private readonly initial = new Map<bigint, bigint>();

  constructor(
    readonly address: string,
    { code, nonce, storage }: PrestateAccount,
    undo: Undo[],
  ) {
    const place = `the prestate of ${address}`;
    this.storage = new Journal(undo);
    this.transient = new Journal(undo);
    this.headers = new Journal(undo);
    const bytes = bytesFrom(code ?? "", place);
    this.before = {
      code: bytes.length > 0 ? new Uint8Array(bytes) : undefined,
      nonce: Number.isSafeInteger(nonce) ? BigInt(nonce!) : undefined,
      created: false,
    };
    for (const [slot, word] of Object.entries(storage ?? {}))
      this.initial.set(wordFrom(slot, place), wordFrom(word, place));
  }

  at(step: number): Header {
    return this.headers.at(step, "header") ?? this.before;
  }

  change(step: number, changes: Partial<Header>): void {
    this.headers.write(step, "header", { ...this.at(step), ...changes });
  }

  /** Undefined if the slot's word is unknown. */
  wordAt(step: number, slot: bigint): bigint | undefined {
    const written = this.storage.at(step, slot);
    return written ?? (this.at(step).created ? 0n : this.initial.get(slot));
  }

  /** A slot that is read before any write to it still has its initial word. */
  noteRead(step: number, slot: bigint, word: bigint): void {
    if (this.wordAt(step, slot) === undefined) this.initial.set(slot, word);
  }

  /** The slots that the node reported or the transaction wrote. */
  slots(): bigint[] {
    return [...new Set([...this.initial.keys(), ...this.storage.keys()])];
  }
}
