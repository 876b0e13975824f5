import { Data } from "../../pointers/index.ts";
import type { StructLog } from "./answers.ts";
import { bytesFrom, malformed, wordFrom } from "./hex.ts";

/** More memory than any block's gas can pay for. */
export const MAX_MEMORY = 1n << 26n;

/** Reads the logs where they are. A word is parsed only when someone asks for it. */
export class Logs {
  // geth leaves out what is empty, so one log cannot tell whether an option was on.
  private readonly omitsEmptyMemory: boolean;
  private readonly hasReturnData: boolean;

  constructor(readonly all: readonly StructLog[]) {
    this.omitsEmptyMemory = !all[0]?.memory && all.some(({ memory }) => memory);
    this.hasReturnData = all.some(({ returnData }) => returnData);
  }

  /** A word of a step's stack. Depth 0 is the top. */
  operand(step: number, depth: number): bigint {
    const hex = this.all[step].stack.at(-1 - depth);
    return wordFrom(hex, `item ${depth} of the stack at step ${step}`);
  }

  /** Whether the step's frame went on to another instruction, with no frame in between. */
  completed(step: number): boolean {
    return this.all[step + 1]?.depth === this.all[step].depth;
  }

  /** Undefined if the node did not report memory. */
  memorySize(step: number): bigint | undefined {
    const words = this.all[step].memory;
    if (!words) return this.omitsEmptyMemory ? 0n : undefined;
    if (Array.isArray(words)) return BigInt(words.length * 32);
    throw malformed(words, `the memory at step ${step}`, "a list of words");
  }

  /** Zeros past the end, as in the EVM. Undefined if the node did not report memory. */
  memory(step: number, offset: bigint, length: bigint): Data | undefined {
    if (length === 0n) return Data.zero();
    if (this.memorySize(step) === undefined) return undefined;
    const place = `the memory at step ${step}`;
    if (length > MAX_MEMORY) throw malformed(`${length}`, place, "a length");
    const [first, skip] = [Number(offset / 32n), Number(offset % 32n)];
    const count = Math.ceil((skip + Number(length)) / 32);
    const words = this.all[step].memory?.slice(first, first + count) ?? [];
    const bytes = new Uint8Array(count * 32);
    for (const [index, hex] of words.entries()) {
      const word = bytesFrom(hex, place);
      if (word.length !== 32) throw malformed(hex, place, "32 bytes");
      bytes.set(word, index * 32);
    }
    return Data.fromBytes(bytes.subarray(skip, skip + Number(length)));
  }

  /** The bytes that an instruction names by an offset at `depth` and a length below it. */
  memoryOperand(step: number, depth: number): Data | undefined {
    const offset = this.operand(step, depth);
    return this.memory(step, offset, this.operand(step, depth + 1));
  }

  /** Undefined if the node did not report return data. */
  returndata(step: number): Data | undefined {
    if (!this.hasReturnData) return undefined;
    const hex = this.all[step].returnData ?? "";
    return bytesFrom(hex, `the return data at step ${step}`);
  }
}
