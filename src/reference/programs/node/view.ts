import { Data } from "../../pointers/index.ts";
import type { NodeFrame } from "./frames.ts";
import { MAX_MEMORY, type Logs } from "./logs.ts";
import { opcodeOf } from "./opcodes.ts";

/** The machine at one step. Whatever gives undefined is unknown. */
export interface View {
  pc: number;
  opcode: string;
  /** Top first. */
  stack(): bigint[];
  memorySize(): bigint | undefined;
  memory(offset: bigint, length: bigint): Data | undefined;
  returndata(): Uint8Array | undefined;
}

export function viewAt(step: number, owner: NodeFrame, logs: Logs): View {
  const log = logs.all[step];
  const { firstMessage = Infinity } = owner;
  return {
    pc: log.pc,
    opcode: opcodeOf(log, owner),
    stack: () => log.stack.map((_, depth) => logs.operand(step, depth)),
    memorySize: () => logs.memorySize(step),
    memory: (offset, length) => logs.memory(step, offset, length),
    returndata: () =>
      step <= firstMessage ? Data.zero() : logs.returndata(step),
  };
}

/** How many operands each instruction that ends a frame takes off the stack. */
const HALTS = new Map([
  ["STOP", 0],
  ["SELFDESTRUCT", 1],
  ["RETURN", 2],
  ["REVERT", 2],
]);

/** No log shows the machine after the last instruction, so we apply that instruction ourselves. */
export function viewAtEnd(owner: NodeFrame, logs: Logs): View {
  const { last, failed } = owner.frame;
  const before = viewAt(last, owner, logs);
  const operands = HALTS.get(before.opcode);
  // An instruction that the EVM broke off has no state after it.
  if (operands === undefined || (failed && before.opcode !== "REVERT"))
    return before;
  return {
    ...before,
    pc: before.pc + 1,
    opcode: "STOP",
    stack: () => before.stack().slice(operands),
    memorySize() {
      const size = before.memorySize();
      const [offset, length] = before.stack();
      if (size === undefined || operands < 2 || !length) return size;
      const reach = ((offset + length + 31n) / 32n) * 32n;
      // Past the limit, the instruction ran out of gas and memory did not grow.
      return reach > size && reach <= MAX_MEMORY ? reach : size;
    },
  };
}
