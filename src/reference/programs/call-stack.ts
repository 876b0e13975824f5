import type { Program } from "../format/index.ts";
import { mayPair, type Calls, type End } from "./call-effects.ts";
import type { Marked } from "./facts.ts";
import type { Frame } from "./trace.ts";

/**
 * One run of one function or bytecode. A call stack is its innermost
 * activation, so all the steps of a trace share the activations below.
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
  /** The step by which it has ended. Labels can end it before its callee. */
  ended?: number;
}

/** The activations of a frame that have not ended, the latest first. */
interface OpenActivations {
  activation: Activation;
  /** Its level of inlining, 0 for a real call. */
  level: number;
  below?: OpenActivations;
}

/** The call stack within one frame. It goes with the frame, however that ends. */
export class FrameStack {
  private open?: OpenActivations;
  private ending: Marked<End>[] = [];
  /** Of the instruction before, which is where a real call was made. */
  private inlined = 0;

  /** `labels` are the `activation` values of the program's invokes. */
  constructor(
    private readonly base: Activation,
    private readonly labels: ReadonlySet<string>,
  ) {}

  /** Takes in the instruction whose context holds at `step`, and gives the top. */
  advance({ replaces, opens, ends, inlined }: Calls, step: number): Activation {
    this.settle(step);
    const [replaced] = replaces.map((end) => this.close(end, step));
    // Of several inlined calls that begin together, the last is the innermost.
    let level = Math.max(
      inlined - opens.filter((open) => open.inline).length,
      0,
    );
    for (const { mark, inline } of opens) {
      const caller =
        replaced?.caller ?? this.top(inline ? level : this.inlined);
      const activation: Activation = {
        kind: inline ? "inline" : "jump",
        frame: this.base.frame,
        invoke: mark,
        caller,
        depth: caller.depth + 1,
        replaced,
        first: step,
      };
      this.open = { activation, level: inline ? ++level : 0, below: this.open };
    }
    this.ending = ends;
    this.inlined = inlined;
    // An instruction that ends an activation belongs to it, whatever began later.
    const leaving =
      opens.length === 0 &&
      ends[0] &&
      findEnded(this.open, ends[0], this.labels);
    return leaving ? leaving.activation : this.top(inlined);
  }

  /** The activation that makes a call with the next instruction, which is inlined so deep. */
  caller(inlined: number, step: number): Activation {
    this.settle(step);
    return this.top(inlined);
  }

  /** The innermost activation that an instruction, inlined so many levels deep, belongs to. */
  private top(inlined: number): Activation {
    let open = this.open;
    while (open && open.level > inlined) open = open.below;
    return open?.activation ?? this.base;
  }

  /** Pops what the last instruction ended, now that its context no longer holds. */
  private settle(step: number): void {
    for (const end of this.ending) this.close(end, step);
    this.ending = [];
  }

  /** Ends an activation. An end that fits none changes nothing. */
  private close(end: Marked<End>, step: number): Activation | undefined {
    const ended = findEnded(this.open, end, this.labels);
    if (ended) this.open = without(this.open!, ended, step);
    return ended?.activation;
  }
}

/** Equal `activation` labels win. Otherwise it is the latest that fits. */
function findEnded(
  latest: OpenActivations | undefined,
  { mark, inline }: Marked<End>,
  labels: ReadonlySet<string>,
): OpenActivations | undefined {
  const find = (
    fits: (invoke: Program.Invoke, open: OpenActivations) => boolean,
  ) => {
    let open = latest;
    while (open && !fits(open.activation.invoke!, open)) open = open.below;
    return open;
  };
  // Its invoke may be a message's, or may not have run yet. Then it ends nothing.
  if (mark.activation !== undefined && labels.has(mark.activation))
    return find((invoke) => invoke.activation === mark.activation);
  // Only a message has a success flag, and the trace has ended that already.
  if ("success" in mark) return undefined;
  const named = mark.identifier ?? mark.declaration;
  return find(
    (invoke, { level }) =>
      mayPair(invoke, mark) && (!!named || inline === level > 0),
  );
}

/**
 * Removes an activation, and the later ones whose ends must have been missed.
 * One with a label waits for its own end, unless it was inlined into this one.
 */
function without(
  latest: OpenActivations,
  ended: OpenActivations,
  step: number,
): OpenActivations | undefined {
  const kept: OpenActivations[] = [];
  for (let open = latest; open !== ended; open = open.below!) {
    const labelled = open.activation.invoke!.activation !== undefined;
    if (labelled && (ended.level > 0 || open.level === 0)) kept.push(open);
    else open.activation.ended = step;
  }
  ended.activation.ended = step;
  return kept.reduceRight((below, open) => ({ ...open, below }), ended.below);
}
