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

/** What is kept of a frame from one of its steps to the next. */
interface RunningFrame {
  listing?: Listing;
  stack: FrameStack;
  /** The step, context and opcode of the instruction that ran last. */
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
  const record = (step: number, running: RunningFrame, next?: Annotation) => {
    ran[step] = running.ran;
    timeline.annotations.push(running.annotation);
    timeline.tops.push(running.stack.advance(callsAt(running, next), step));
  };

  for (let step = 0; step < trace.length; step++) {
    const { frame, pc, opcode } = trace.step(step);
    let running = frames.get(frame);
    if (!running) {
      running = begin(frame, step, listingOf(frame), frames.get(frame.parent));
      frames.set(frame, running);
    }
    const next = running.listing?.at(pc);
    record(step, running, next);
    // This instruction's context waits for the frame's next step, which
    // after a call is many steps away.
    running.ran = step;
    running.annotation = next ?? UNKNOWN;
    running.opcode = opcode;
  }
  if (trace.length > 0) record(trace.length, frames.get(trace.step(0).frame)!);
  else timeline.annotations.push(UNKNOWN);
  return timeline;
}

/** What the instruction that ran last does to the call stack. `next` is about to run. */
function callsAt(running: RunningFrame, next?: Annotation): Calls {
  const { landing, annotation, opcode } = running;
  let calls = landing ?? cachedCallsOf(annotation, opcode);
  running.landing = undefined;
  if (opcode === "JUMP" && next)
    [calls, running.landing] = joinCalls(
      calls,
      cachedCallsOf(next, "JUMPDEST"),
    );
  return calls;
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

const cache = new WeakMap<Annotation, Calls>();

function cachedCallsOf(annotation: Annotation, opcode?: string): Calls {
  let calls = cache.get(annotation);
  if (!calls)
    cache.set(annotation, (calls = callsOf(annotation.facts, opcode)));
  return calls;
}
