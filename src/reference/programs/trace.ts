import type { Machine } from "../pointers/index.ts";

/**
 * One recorded transaction, open to any step in any order. Step `i` is the
 * moment before instruction `i` runs.
 */
export interface Trace extends Machine {
  /** The number of instructions that ran, in all frames. */
  readonly length: number;
  /** In the order that they began. */
  readonly frames: readonly Frame[];
  step(index: number): TraceStep;
  /**
   * The machine as the step's frame sees it. At `length` it is the outermost
   * frame after its last instruction, with a failed transaction undone.
   */
  stateAt(index: number): Machine.State;
}

export interface TraceStep {
  pc: number;
  opcode: string;
  frame: Frame;
}

/** One run of one bytecode: the transaction itself, or a call or creation within it. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly kind: "call" | "staticcall" | "delegatecall" | "callcode" | "create";
  /**
   * Whose storage the code uses. In a delegate call it is not the code's owner.
   * It is "unknown" for a failed creation whose address a node did not reveal.
   */
  readonly address: string;
  readonly codeAddress: string;
  /** For a creation, the initial code with its arguments. Empty if it is unknown. */
  readonly code: Uint8Array;
  /** Its first and last steps. Those of the frames that it starts lie between. */
  readonly first: number;
  readonly last: number;
  readonly failed: boolean;
}
