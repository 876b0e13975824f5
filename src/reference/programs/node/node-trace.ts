import type { Machine } from "../../pointers/index.ts";
import type { Frame, Trace, TraceStep } from "../trace.ts";
import { NodeAnswerError, type NodeAnswers } from "./answers.ts";
import { checkAnswers } from "./check.ts";
import { followFrames } from "./follow.ts";
import type { NodeFrame } from "./frames.ts";
import { bytesFrom, malformed } from "./hex.ts";
import { Logs } from "./logs.ts";
import { opcodeOf } from "./opcodes.ts";
import { snapshotOf, type SlotSnapshot } from "./snapshot.ts";
import { stateOf } from "./state.ts";
import { viewAt, viewAtEnd, type View } from "./view.ts";
import { delegateOf } from "./world.ts";

/**
 * Makes a `Trace` from a node's answers, or throws a `NodeAnswerError`. The
 * trace goes on reading the answers, so do not change them afterwards.
 */
export function traceFromNode(given: NodeAnswers): NodeTrace {
  const answers = checkAnswers(given);
  const logs = new Logs(answers.trace.structLogs);
  if (logs.all.length > 0)
    return new NodeTrace(logs, followFrames(answers, logs));
  if (!ranCode(answers)) return new NodeTrace(logs, []);
  throw new NodeAnswerError(
    "The trace has no steps, although the transaction ran code. If the node is anvil, start it with --steps-tracing and send the transaction again.",
  );
}

/** A plain transfer rightly has no steps. */
function ranCode({
  transaction: { to, input },
  prestate,
}: NodeAnswers): boolean {
  const codeOf = (address: string): Uint8Array =>
    bytesFrom(prestate[address]?.code ?? "", `the prestate of ${address}`);
  if (!to) return bytesFrom(input, "the transaction's input").length > 0;
  const code = codeOf(to.toLowerCase());
  const delegate = delegateOf(code);
  return (delegate ? codeOf(delegate) : code).length > 0;
}

/** A read of what the node did not report rejects with an `UnknownStateError`. */
export class NodeTrace implements Trace {
  readonly length: number;
  readonly frames: readonly Frame[];
  /** A slot that a snapshot leaves out may hold anything. */
  readonly partial = true;

  constructor(
    private readonly logs: Logs,
    private readonly owners: readonly NodeFrame[],
  ) {
    this.length = owners.length;
    this.frames = owners
      .filter(({ frame }, step) => frame.first === step)
      .map(({ frame }) => frame);
  }

  async *trace(): AsyncIterable<Machine.State> {
    for (let index = 0; index < this.length; index++) yield this.stateAt(index);
  }

  step(index: number): TraceStep {
    const owner = this.ownerOf(index);
    const { pc, opcode } = this.viewAt(index);
    return { pc, opcode, frame: owner.frame };
  }

  stateAt(index: number): Machine.State {
    return stateOf(index, this.viewAt(index), this.ownerOf(index));
  }

  /** All that is known at a step, as plain JSON. What it leaves out is unknown, not empty. */
  snapshotAt(index: number): SlotSnapshot {
    return snapshotOf(index, this.viewAt(index), this.ownerOf(index));
  }

  /** The gas that the step's frame has before the instruction. */
  gasLeftAt(index: number): number {
    const gas = this.logs.all[index]?.gas;
    if (Number.isInteger(Number(gas ?? NaN))) return Number(gas);
    throw malformed(gas, `the gas at step ${index}`, "a number");
  }

  /** What the transaction hashed, by hash. Without memory, no input is known. */
  preimages(): Map<bigint, Uint8Array> {
    const { logs, owners } = this;
    const found = new Map<bigint, Uint8Array>();
    for (const [step, log] of logs.all.entries()) {
      if (opcodeOf(log, owners[step]) !== "KECCAK256") continue;
      const input = logs.completed(step) && logs.memoryOperand(step, 0);
      if (input) found.set(logs.operand(step + 1, 0), input);
    }
    return found;
  }

  /** The slots of an account that the node reported or the transaction wrote. */
  slotsOf(address: string): bigint[] {
    const user = this.owners.find(({ frame }) => frame.address === address);
    return user?.account.slots() ?? [];
  }

  private viewAt(index: number): View {
    const owner = this.ownerOf(index);
    return index === this.length
      ? viewAtEnd(owner, this.logs)
      : viewAt(index, owner, this.logs);
  }

  private ownerOf(index: number): NodeFrame {
    const owner = this.owners[index === this.length ? 0 : index];
    if (owner) return owner;
    throw new RangeError(
      `there is no step ${index}: the trace has ${this.length} steps`,
    );
  }
}
