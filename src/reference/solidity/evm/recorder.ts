import type { ExecResult } from "@ethereumjs/evm";
import type { Frame } from "../../programs/index.ts";
import { FrameRecord, type StackItem } from "./frame.ts";
import type { RunState } from "./hook.ts";

export interface StepRecord {
  pc: number;
  opcode: string;
  gasLeft: number;
  top: StackItem | undefined;
  record: FrameRecord;
}

/** Writes down one transaction: a few numbers for each step, and what it changed. */
export class TraceRecorder {
  readonly steps: StepRecord[] = [];
  readonly frames: Frame[] = [];
  /** The outermost frame after its last instruction. */
  end: StepRecord | undefined;
  /** How much memory, calldata and return data has been copied. */
  bytes = 0;

  /** A message that runs no code, such as a plain transfer, never becomes a frame. */
  private readonly messages: (FrameRecord | undefined)[] = [];

  enter(): void {
    this.messages.push(undefined);
  }

  step(state: RunState, opcode: string): void {
    const depth = this.messages.length - 1;
    const record = (this.messages[depth] ??= this.begin(state));
    this.steps.push(this.observe(record, state, opcode));
  }

  leave({ exceptionError, runState }: ExecResult): void {
    const record = this.messages.pop();
    if (!record) return;
    record.frame.last = this.steps.length - 1;
    record.frame.failed = exceptionError !== undefined;
    if (this.messages.length > 0) return;
    // An instruction that the EVM broke off has no state after it.
    const finished = !exceptionError || exceptionError.error === "revert";
    this.end =
      finished && runState
        ? this.observe(record, runState, "STOP")
        : {
            ...this.steps.findLast((step) => step.record === record)!,
            gasLeft: 0,
          };
  }

  private observe(
    record: FrameRecord,
    state: RunState,
    opcode: string,
  ): StepRecord {
    this.bytes += record.observe(this.steps.length, state, opcode);
    const gasLeft = Number(state.gasLeft);
    return {
      pc: state.programCounter,
      opcode,
      gasLeft,
      top: record.top,
      record,
    };
  }

  private begin({ env, code }: RunState): FrameRecord {
    const parent = this.messages.at(-2);
    const call = (parent?.opcode.toLowerCase() ?? "call") as Frame["kind"];
    const frame = {
      parent: parent?.frame,
      kind: env.isCreate ? "create" : call,
      address: env.address.toString(),
      codeAddress: (env.isCreate ? env.address : env.codeAddress).toString(),
      // Initial code and calldata can be views of the caller's memory, which goes on changing.
      code: env.isCreate ? code.slice() : code,
      first: this.steps.length,
      last: this.steps.length,
      failed: false,
    };
    this.frames.push(frame);
    this.bytes += env.callData.length + (env.isCreate ? code.length : 0);
    return new FrameRecord(frame, env.callData.slice());
  }
}
