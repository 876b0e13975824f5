import type { Frame } from "../../programs/index.ts";
import { History } from "../../programs/history.ts";
import { WordHistory } from "./history.ts";
import type { RunState } from "./hook.ts";

/** A stack as a list from the top down, so that steps share what they did not change. */
export interface StackItem {
  word: bigint;
  below: StackItem | undefined;
}

/** How deep in the stack an instruction has the offset and the length that it writes to. */
const MEMORY_WRITES: Record<string, [offset: number, length: number]> = {
  CALLDATACOPY: [0, 2],
  CODECOPY: [0, 2],
  RETURNDATACOPY: [0, 2],
  MCOPY: [0, 2],
  EXTCODECOPY: [1, 3],
  CALL: [5, 6],
  CALLCODE: [5, 6],
  DELEGATECALL: [4, 5],
  STATICCALL: [4, 5],
};

/** SWAP16 reaches furthest. SWAPN goes deeper, but no version in `EVM_VERSIONS` has it. */
const STACK_REACH = 17;

/** A frame, with the history of the state that is its own. Times are step numbers. */
export class FrameRecord {
  /** By word number. */
  readonly memory = new WordHistory<number>();
  readonly memorySize = new History<number>();
  readonly returndata = new History<Uint8Array>();
  /** As of the last `observe`. */
  top: StackItem | undefined;
  opcode = "";

  private readonly items: StackItem[] = [];
  private written: [offset: number, length: number] | undefined;
  private returned: Uint8Array | undefined;

  constructor(
    readonly frame: { -readonly [Key in keyof Frame]: Frame[Key] },
    readonly calldata: Uint8Array,
  ) {}

  /** Notes what the frame's last instruction changed. Returns the bytes that this took. */
  observe(time: number, state: RunState, opcode: string): number {
    const stack = state.stack.getStack();
    this.observeStack(stack);
    const bytes =
      this.observeMemory(time, state) + this.observeReturndata(time, state);
    this.opcode = opcode;
    this.written = writtenBy(opcode, stack);
    return bytes;
  }

  private observeStack(stack: bigint[]): void {
    const { items } = this;
    const shared = Math.min(items.length, stack.length);
    let index = Math.max(0, shared - STACK_REACH);
    while (index < shared && items[index].word === stack[index]) index++;
    items.length = index;
    for (; index < stack.length; index++)
      items.push({ word: stack[index], below: items.at(-1) });
    this.top = items.at(-1);
  }

  private observeMemory(time: number, state: RunState): number {
    this.memorySize.set(time, Number(state.memoryWordCount) * 32);
    if (!this.written || this.written[1] === 0) return 0;
    const [offset, length] = this.written;
    const { buffer, byteOffset, byteLength } = state.memory._store;
    const view = new DataView(buffer, byteOffset, byteLength);
    // A call may return less than it was given room for, and leave the rest unallocated.
    const end = Math.min(offset + length, byteLength);
    for (let word = Math.floor(offset / 32); word * 32 < end; word++)
      this.memory.set(time, word, wordAt(view, word * 32));
    return length;
  }

  private observeReturndata(time: number, { returnBytes }: RunState): number {
    if (returnBytes === this.returned) return 0;
    this.returned = returnBytes;
    this.returndata.set(time, returnBytes.slice());
    return returnBytes.length;
  }
}

function writtenBy(
  opcode: string,
  stack: bigint[],
): [number, number] | undefined {
  const operand = (depth: number): number => Number(stack.at(-1 - depth));
  if (opcode === "MSTORE") return [operand(0), 32];
  if (opcode === "MSTORE8") return [operand(0), 1];
  const depths = MEMORY_WRITES[opcode];
  return depths && [operand(depths[0]), operand(depths[1])];
}

function wordAt(view: DataView, offset: number): bigint {
  let word = 0n;
  for (let part = 0; part < 32; part += 8)
    word = (word << 64n) | view.getBigUint64(offset + part);
  return word;
}
