import { EVMError, type ExecResult } from "@ethereumjs/evm";
import type { RunState } from "./hook.ts";
import type { Clock } from "./ledger.ts";
import type { ChainLimits } from "./limits.ts";
import type { TraceRecorder } from "./recorder.ts";
import type { Usage } from "./usage.ts";

/** Follows one transaction: keeps time, learns preimages, and enforces the limits. */
export class Watcher {
  steps = 0;
  /** How many frames have ended in failure. */
  halts = 0;
  stopped: "steps" | "bytes" | undefined;

  private bytesHashed = 0;
  private hashing: { state: RunState; operands: bigint[] } | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly limits: ChainLimits,
    private readonly preimages: Map<bigint, Uint8Array>,
    private readonly usage: Usage,
    readonly recorder: TraceRecorder | undefined,
  ) {}

  /** What every frame fails with, once a limit is met. */
  get error(): EVMError | undefined {
    return this.stopped && new EVMError(EVMError.errorMessages.OUT_OF_GAS);
  }

  step(state: RunState, opcode: string): void {
    if (this.hashing) this.learnPreimage(state);
    this.enforceLimits();
    this.recorder?.step(state, opcode);
    if (opcode === "KECCAK256" && state.stack.length >= 2)
      this.hashing = { state, operands: state.stack.peek(2) };
    this.steps++;
    this.clock.now++;
    this.usage.step(state, opcode);
  }

  leave(result: ExecResult): void {
    if (result.exceptionError) this.halts++;
    this.recorder?.leave(result);
  }

  /** One step after KECCAK256, the hash is on the stack and its input still in memory. */
  private learnPreimage(state: RunState): void {
    const { state: hasher, operands } = this.hashing!;
    this.hashing = undefined;
    if (state !== hasher) return; // The instruction ended its frame.
    const [offset, length] = operands.map(Number);
    this.bytesHashed += length;
    this.preimages.set(
      state.stack.peek()[0],
      state.memory.read(offset, length),
    );
  }

  /** Past a limit every frame fails at its next step, so the EVM unwinds in good order. */
  private enforceLimits(): void {
    if (this.steps >= this.limits.steps) this.stopped = "steps";
    else if (this.bytesHashed + (this.recorder?.bytes ?? 0) > this.limits.bytes)
      this.stopped = "bytes";
    if (this.stopped) throw this.error;
  }
}
