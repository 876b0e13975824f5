import { callsOf, joinCalls, type Calls } from "./call-effects.ts";
import { FrameStack, type Activation } from "./call-stack.ts";
import { factsOf } from "./facts.ts";
import type { Annotation, Listing } from "./listing.ts";
import type { Frame, Trace } from "./trace.ts";

/** What one pass over a trace keeps of each step, and of the moment after the last. */
export interface Timeline {
  /** The step whose instruction ran last in the same frame, or -1 at a frame's start. */
  ran: Int32Array;
  /** The context in force. */
  annotations: Annotation[];
  /** The top of the call stack. */
  tops: Activation[];
}

/** For code without a program, and instructions that their program leaves out. */
const UNKNOWN: Annotation = {
  facts: factsOf(),
  locations: [],
  uncertain: false,
};

/** A frame that has begun. */
interface RunningFrame {
  listing?: Listing;
  stack: FrameStack;
  ran: number;
  annotation: Annotation;
  opcode?: string;
  /** After a JUMP, what is left for its JUMPDEST to do. */
  landing?: Calls;
}

export function buildTimeline(
  trace: Trace,
  listingOf: (frame: Frame) => Listing | undefined,
): Timeline {
  const ran = new Int32Array(trace.length + 1).fill(-1);
  const timeline: Timeline = { ran, annotations: [], tops: [] };
  const frames = new Map<Frame | undefined, RunningFrame>();
  const calls = cachedCalls();
  const record = (step: number, progress: RunningFrame, next?: Annotation) => {
    let now = progress.landing ?? calls(progress.annotation, progress.opcode);
    progress.landing = undefined;
    if (progress.opcode === "JUMP" && next)
      [now, progress.landing] = joinCalls(now, calls(next, "JUMPDEST"));
    ran[step] = progress.ran;
    timeline.annotations.push(progress.annotation);
    timeline.tops.push(progress.stack.advance(now, step));
  };

  for (let step = 0; step < trace.length; step++) {
    const { frame, pc, opcode } = trace.step(step);
    let progress = frames.get(frame);
    if (!progress) {
      progress = begin(frame, step, listingOf(frame), frames.get(frame.parent));
      frames.set(frame, progress);
    }
    const next = progress.listing?.at(pc);
    record(step, progress, next);
    // This instruction's context waits for the frame's next step, which
    // after a call is many steps away.
    progress.ran = step;
    progress.annotation = next ?? UNKNOWN;
    progress.opcode = opcode;
  }
  if (trace.length > 0) record(trace.length, frames.get(trace.step(0).frame)!);
  else timeline.annotations.push(UNKNOWN);
  return timeline;
}

/** Starts a frame. Its parent, if any, is in the middle of the calling instruction. */
function begin(
  frame: Frame,
  first: number,
  listing?: Listing,
  parent?: RunningFrame,
): RunningFrame {
  const { facts } = parent?.annotation ?? UNKNOWN;
  const caller = parent?.stack.caller(callsOf(facts).inlined, first);
  const invoke = facts.invokes.find(({ mark }) => !("jump" in mark))?.mark;
  const depth = caller ? caller.depth + 1 : 0;
  const stack = new FrameStack(
    { kind: "frame", frame, invoke, caller, depth, first },
    listing?.labels ?? new Set(),
  );
  return { listing, stack, ran: -1, annotation: listing?.start ?? UNKNOWN };
}

function cachedCalls(): (annotation: Annotation, opcode?: string) => Calls {
  const cache = new Map<Annotation, Calls>();
  return (annotation, opcode) => {
    let calls = cache.get(annotation);
    if (!calls)
      cache.set(annotation, (calls = callsOf(annotation.facts, opcode)));
    return calls;
  };
}
