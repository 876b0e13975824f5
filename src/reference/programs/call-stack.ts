import type { Program } from "../format/index.ts";
import { mayPair, type Calls, type End } from "./call-effects.ts";
import type { Marked } from "./facts.ts";
import type { Frame } from "./trace.ts";

/**
 * One run of one function or bytecode. Each knows its caller, so the
 * innermost activation stands for a whole call stack.
 */
export interface Activation {
  /** A `frame` is the EVM's own. An `inline` one exists only in the source. */
  readonly kind: "frame" | "jump" | "inline";
  readonly frame: Frame;
  /** For a frame, the one on the calling instruction, if it has one. */
  readonly invoke?: Program.Invoke;
  readonly caller?: Activation;
  /** The number of callers. */
  readonly depth: number;
  /** The activation that a tail call ended to start this one. */
  readonly replaced?: Activation;
  /** The first step at which it is on the stack. */
  readonly first: number;
  /** The first step at which it is not. A label can end it before its callee. */
  ended?: number;
}

/** An activation that has begun and not ended. */
interface Open {
  activation: Activation;
  invoke: Program.Invoke;
  /** Its level of inlining, 0 for a real call. */
  level: number;
}

/** The call stack within one frame. It goes with the frame, however that ends. */
export class FrameStack {
  /** In the order that they began. */
  private readonly open: Open[] = [];
  /** The ends of the last context, which wait until it no longer holds. */
  private pending: Marked<End>[] = [];
  /** The level of the last context, which is where a real call was made. */
  private lastLevel = 0;

  /** `labels` are the `activation` values of the program's invokes. */
  constructor(
    private readonly base: Activation,
    private readonly labels: ReadonlySet<string>,
  ) {}

  /** Takes in the instruction whose context holds at `step`, and gives the top. */
  advance(calls: Calls, step: number): Activation {
    const { replaces, opens, ends, inlined } = calls;
    this.popPending(step);
    const [replaced] = replaces.map((end) => this.pop(end, step));
    this.push(calls, step, replaced);
    this.pending = ends;
    this.lastLevel = inlined;

    // An instruction that ends an activation belongs to it, whatever began later.
    const leaving = opens.length === 0 && ends[0] && this.findEnded(ends[0]);
    return leaving ? leaving.activation : this.top(inlined);
  }

  /** The activation that starts a frame at `step`, with an instruction of that level. */
  caller(inlined: number, step: number): Activation {
    this.popPending(step);
    return this.top(inlined);
  }

  /** The latest activation that an instruction of this level of inlining belongs to. */
  private top(inlined: number): Activation {
    const latest = this.open.findLast(({ level }) => level <= inlined);
    return latest?.activation ?? this.base;
  }

  private push(
    { opens, inlined }: Calls,
    step: number,
    replaced?: Activation,
  ): void {
    // The instruction's labels include one for each inlined call that it begins.
    const begun = opens.filter(({ inline }) => inline).length;
    let level = Math.max(inlined - begun, 0);
    for (const { mark: invoke, inline } of opens) {
      const caller =
        replaced?.caller ?? this.top(inline ? level : this.lastLevel);
      const activation: Activation = {
        kind: inline ? "inline" : "jump",
        frame: this.base.frame,
        invoke,
        caller,
        depth: caller.depth + 1,
        replaced,
        first: step,
      };
      this.open.push({ activation, invoke, level: inline ? ++level : 0 });
    }
  }

  private popPending(step: number): void {
    for (const end of this.pending) this.pop(end, step);
    this.pending = [];
  }

  /** Ends an activation, and the later ones whose own ends must have been missed. */
  private pop(end: Marked<End>, step: number): Activation | undefined {
    const ended = this.findEnded(end);
    if (!ended) return undefined;
    for (const open of this.open.splice(this.open.lastIndexOf(ended))) {
      // One with a label waits for its own end, unless it was inlined into this one.
      const waits =
        open !== ended &&
        open.invoke.activation !== undefined &&
        (open.level === 0 || ended.level > 0);
      if (waits) this.open.push(open);
      else open.activation.ended = step;
    }
    return ended.activation;
  }

  /** The open activation that a return or revert ends, if any. */
  private findEnded({ mark: end, inline }: Marked<End>): Open | undefined {
    // Its invoke may be a message's, or may not have run yet. Then it ends nothing.
    if (end.activation !== undefined && this.labels.has(end.activation))
      return this.open.findLast(
        ({ invoke }) => invoke.activation === end.activation,
      );
    // Only a message has a success flag, and the trace has ended that already.
    if ("success" in end) return undefined;
    const named = end.identifier ?? end.declaration;
    return this.open.findLast(
      ({ invoke, level }) =>
        mayPair(invoke, end) && (named || inline === level > 0),
    );
  }
}
