import type {
  Info,
  Materials,
  Pointer,
  Program,
  Version,
} from "../format/index.ts";
import { stampedVersion } from "../format/stamped-version.ts";
import { dereference, type Cursor } from "../pointers/index.ts";
import { findCallSites, type CallSite } from "./call-sites.ts";
import type { Activation } from "./call-stack.ts";
import { stagesOf } from "./facts.ts";
import { Listing, type Annotation, type Row } from "./listing.ts";
import { fieldsOf, operandsOf, type Operand } from "./operands.ts";
import { raisingFrame } from "./revert-origin.ts";
import { Sources, type Location } from "./sources.ts";
import { destination, type Move } from "./stepping.ts";
import { findStops, isWholeFunction, type Stops } from "./stops.ts";
import { buildTimeline, type Timeline } from "./timeline.ts";
import type { Frame, Trace } from "./trace.ts";

export interface ReplayOptions {
  /**
   * The program of a frame's code. Without it, only the outermost frame's
   * code has one: the first in the `info` for its environment.
   */
  programOf?: (frame: Frame) => Program | undefined;
  /** Which `frame` of contexts to follow. The default is `source`, or else the first. */
  stage?: string;
}

/**
 * A pause. Its facts are the context in force, and its variables' pointers
 * were observed in `trace.stateAt(step)`.
 */
export interface Moment extends Annotation {
  step: number;
  /** Undefined only in a trace without steps. */
  frame?: Frame;
  /** Undefined in code that has no program. */
  listing?: Listing;
  /** The instruction that ran last in this frame: the context is its own. */
  ran?: Row;
  /** The instruction about to run. */
  next?: Row;
  /** The pointers of the invokes, returns and reverts in force. */
  operands: Operand[];
  /** The innermost first. */
  stack: StackEntry[];
}

export interface StackEntry {
  activation: Activation;
  /** The function's name. For a frame, its contract's. */
  name?: string;
  /** The step to show for it: the present one on top, and below that, its call. */
  step: number;
  /** The code that it last showed: below the top, the call site. */
  locations: Location[];
  /** The pointers of its `invoke`. */
  operands: Operand[];
}

/** Where the revert that failed a transaction began. */
export interface RevertOrigin {
  /** The step of the instruction that raised it. */
  step: number;
  /** The call that raised it, then those that passed it on. */
  stack: StackEntry[];
  /** False if the code that raised it has no source. The first entry then has no locations. */
  located: boolean;
}

/** Pauses on arrival at a line, or before an instruction. */
export type Breakpoint =
  { source: Materials.Id; line: number } | { program: Program; offset: number };

/** A trace read against an `info`, open to any step from 0 to `trace.length`. */
export class Replay {
  readonly sources: Sources;
  /** The version of the format that the stamp of the `info` leads to. */
  readonly version?: Version;
  /** The stages of compilation that the contexts name, and the one followed. */
  readonly stages: string[];
  readonly stage?: string;
  private readonly listings = new Map<Program, Listing>();
  private readonly frames = new Map<Frame, Listing | undefined>();
  private readonly timeline: Timeline;
  private readonly stops: Stops;
  private readonly sites: Map<Activation, CallSite>;

  constructor(
    readonly trace: Trace,
    readonly info: Info,
    options: ReplayOptions = {},
  ) {
    const { programOf = outermostProgram(trace, info) } = options;
    this.version = stampedVersion(info);
    this.sources = new Sources(info.compilation);
    this.stages = stagesOf(info.programs);
    this.stage =
      options.stage ??
      (this.stages.includes("source") ? "source" : this.stages[0]);
    this.timeline = buildTimeline(trace, (frame) => {
      const program = programOf(frame);
      this.frames.set(frame, program && this.listing(program));
      return this.frames.get(frame);
    });
    this.stops = findStops(this.timeline);
    this.sites = findCallSites(this.timeline, (step) => this.rowAt(step));
  }

  at(step: number): Moment {
    this.check(step);
    const { facts, locations, uncertain } = this.timeline.annotations[step];
    const frame: Frame | undefined = this.timeline.tops[step]?.frame;
    const before = this.timeline.ran[step];
    const listing = this.frames.get(frame);
    return {
      step,
      frame,
      listing,
      facts: listing?.withLasting(facts) ?? facts,
      locations,
      uncertain,
      ran: this.rowAt(before),
      next: this.rowAt(step),
      operands: operandsOf(facts, before < 0 ? step : before, step),
      stack: this.stackAt(step),
    };
  }

  /** The step at which a move ends: its own goal, a breakpoint, or an end of the trace. */
  move(
    from: number,
    move: Move,
    breakpoints: readonly Breakpoint[] = [],
  ): number {
    this.check(from);
    const [direction, end] = move.backward ? [-1, 0] : [1, this.trace.length];
    if (from === end) return end;
    const arrived = destination(move, from, this.timeline, this.stops);
    let step = from + direction;
    while (
      step !== end &&
      !arrived(step) &&
      !breakpoints.some((point) => this.hits(point, step))
    ) {
      step += direction;
    }
    return step;
  }

  /** Undefined unless the transaction failed. */
  async revertOrigin(): Promise<RevertOrigin | undefined> {
    const frame = await raisingFrame(this.trace);
    if (!frame) return undefined;
    const step = frame.last;
    const [top, ...callers] = this.stackAt(step);
    const locations = this.raisedAt(step);
    const stack = [{ ...top, locations }, ...callers];
    return { step, stack, located: locations.length > 0 };
  }

  /** A cursor for a pointer of the context at a step. It can view later steps of that frame. */
  cursor(pointer: Pointer, observedAt: number): Promise<Cursor> {
    const state = this.trace.stateAt(observedAt);
    const { version, info } = this;
    return dereference(pointer, { version, state, templates: info.pointers });
  }

  listing(program: Program): Listing {
    const listing =
      this.listings.get(program) ??
      new Listing(program, this.sources, this.stage, this.info.pointers);
    this.listings.set(program, listing);
    return listing;
  }

  /**
   * The source of a failing instruction, or of the jump into the helper that
   * holds it. Any other code shown before it may be an earlier statement's.
   */
  private raisedAt(step: number): Location[] {
    const { annotations, ran, tops } = this.timeline;
    const own = this.rowAt(step)?.locations ?? [];
    const shown = this.stops.latest[step];
    const jumped =
      shown >= 0 &&
      this.rowAt(ran[shown])?.instruction.operation?.mnemonic === "JUMP";
    const found =
      own.length === 0 && jumped ? annotations[shown].locations : own;
    return isWholeFunction(found, tops[step]) ? [] : found;
  }

  private hits(point: Breakpoint, step: number): boolean {
    if ("line" in point) {
      return (
        this.stops.line[step] === 1 &&
        this.timeline.annotations[step].locations.some(
          ({ source, start }) =>
            source.id === point.source && start.line === point.line,
        )
      );
    }
    const { pc, frame } = this.trace.step(step);
    return (
      pc === point.offset && this.frames.get(frame)?.program === point.program
    );
  }

  private stackAt(now: number): StackEntry[] {
    const stack: StackEntry[] = [];
    let step = now;
    let locations =
      this.timeline.annotations[this.stops.latest[step]]?.locations ?? [];
    let activation: Activation | undefined = this.timeline.tops[step];
    for (; activation; activation = activation.caller) {
      const { kind, frame, invoke, first, ended = Infinity } = activation;
      const name =
        kind === "frame"
          ? this.frames.get(frame)?.program.contract.name
          : invoke?.identifier;
      const operands = invoke
        ? fieldsOf("invoke", invoke, kind === "frame" ? first - 1 : first)
        : [];
      if (now < ended)
        stack.push({ activation, name, step, locations, operands });
      ({ step, locations } = this.sites.get(activation)!);
    }
    return stack;
  }

  private rowAt(step: number): Row | undefined {
    if (step < 0 || step === this.trace.length) return undefined;
    const { frame, pc } = this.trace.step(step);
    return this.frames.get(frame)?.at(pc);
  }

  private check(step: number): void {
    if (!Number.isInteger(step) || step < 0 || step > this.trace.length) {
      throw new RangeError(
        `There is no step ${step}: the trace has 0 to ${this.trace.length}`,
      );
    }
  }
}

function outermostProgram(
  trace: Trace,
  info: Info,
): (frame: Frame) => Program | undefined {
  return ({ kind, codeAddress }) => {
    const [outermost] = trace.frames;
    if (codeAddress !== outermost.codeAddress) return undefined;
    const environment = kind === "create" ? "create" : "call";
    return info.programs.find((program) => program.environment === environment);
  };
}
