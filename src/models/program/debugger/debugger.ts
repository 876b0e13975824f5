import type {
  Info,
  Materials,
  Pointer,
  Program,
} from "../../../reference/format/index.ts";
import {
  Replay,
  type Frame,
  type Move,
} from "../../../reference/programs/index.ts";
import { changedIds, type Preimages } from "../../../reference/values/index.ts";
import type { PointerScenario } from "../../pointer/scenario.ts";
import { callsIn, readOperand } from "./calls.ts";
import { instructionOf, sourceFiles, spansOf } from "./code.ts";
import { comparableStep, scenarioOf, wordPage } from "./machine.ts";
import { withRevert } from "./revert.ts";
import type { StateView } from "./state.ts";
import { requireKnown, withUnknownNoted, type ViewedTrace } from "./unknown.ts";
import { decodeCall, decodeVariables, groupByHome } from "./variables.ts";
import type {
  Instruction,
  Pause,
  PauseOptions,
  SourceSpan,
  Stop,
  TraceOutline,
  WordPage,
} from "./views.ts";

export interface DebuggerOptions {
  trace: ViewedTrace;
  info: Info;
  /** Finds a frame's program, as `programFinder` does. See `Replay` for the default. */
  programOf?: (frame: Frame) => Program | undefined;
  /** What the chain has hashed. Without it, every mapping looks empty. */
  preimages?: Preimages;
  /** In place of `preimages`: those that each account used. */
  preimagesOf?: (address: string) => Preimages;
  /** For a run of solc's code on our chain. Its keys take the place of both. */
  state?: StateView;
}

/** A `Debugger` as it is seen from another thread: every answer is a promise. */
export type Session = {
  [Name in keyof Debugger]: (
    ...args: Parameters<Debugger[Name]>
  ) => Promise<Awaited<ReturnType<Debugger[Name]>>>;
};

/**
 * Answers all that a viewer asks about one trace. It keeps no position and no
 * breakpoints, so questions may come in any order.
 */
export class Debugger {
  private readonly trace: ViewedTrace;
  private readonly info: Info;
  private readonly preimagesOf: (address: string) => Preimages | undefined;
  private readonly replay: Replay;
  private readonly state?: StateView;

  constructor({
    trace,
    info,
    programOf,
    preimages,
    preimagesOf,
    state,
  }: DebuggerOptions) {
    this.trace = trace;
    this.info = info;
    this.preimagesOf = preimagesOf ?? (() => preimages);
    this.state = state;
    this.replay = new Replay(trace, info, { programOf });
  }

  outline(): TraceOutline {
    const { replay, info, trace } = this;
    const shown = replay.at(0).locations.length > 0;
    const first = shown ? 0 : replay.move(0, { kind: "into" });
    return {
      steps: trace.length,
      entry: first === trace.length ? 0 : first,
      sources: sourceFiles(replay),
      programs: info.programs.map(({ contract: { name }, environment }) => ({
        name,
        environment,
      })),
    };
  }

  instructions(program: number): Instruction[] {
    const { rows } = this.replay.listing(this.program(program));
    return rows.map((row) => instructionOf(row, this.info));
  }

  /** The narrowest code around an index of a source, and the offsets of its instructions. */
  codeAt(
    program: number,
    source: number,
    index: number,
  ): { spans: SourceSpan[]; offsets: number[] } {
    const found = this.replay
      .listing(this.program(program))
      .atPosition(this.sourceId(source), index);
    return {
      spans: spansOf(found ? [found.location] : [], this.info),
      offsets: found?.rows.map(({ offset }) => offset) ?? [],
    };
  }

  /** Where a range is, such as that of a type's definition. Empty if it is in no source. */
  locate(range: Materials.SourceRange): SourceSpan[] {
    const location = this.replay.sources.locate(range);
    return spansOf(location ? [location] : [], this.info);
  }

  /** The step at which a move ends. */
  move(from: number, move: Move, stops: readonly Stop[] = []): number {
    const breakpoints = stops.map((stop) =>
      "line" in stop
        ? { ...stop, source: this.sourceId(stop.source) }
        : { ...stop, program: this.program(stop.program) },
    );
    return this.replay.move(from, move, breakpoints);
  }

  async at(step: number, { since, pages }: PauseOptions = {}): Promise<Pause> {
    const { replay, trace, info, state } = this;
    const preimages =
      state?.keysAt(step) ?? this.preimagesOf(trace.step(step).frame.address);
    const moment = replay.at(step);
    const { listing, ran, facts, locations, stack } = moment;
    const decodeAt = async (at: number) => {
      const listed = await decodeVariables(replay, at, { preimages, pages });
      return state ? state.complete(listed, at, pages) : listed;
    };
    const nodes = await decodeAt(step);
    const before = comparableStep(trace, step, since);
    const { pc, opcode, frame } = trace.step(step);
    const start = step === frame.first ? listing?.program : undefined;
    const pause: Pause = {
      step,
      program: listing && info.programs.indexOf(listing.program),
      next:
        step < trace.length
          ? { offset: pc, opcode, gasLeft: trace.gasLeftAt(step) }
          : undefined,
      ran: ran?.offset,
      spans: spansOf(stack[0].locations, info),
      earlier: locations.length === 0,
      uncertain: moment.uncertain,
      calls: await callsIn(stack, replay),
      groups: [
        ...(await decodeCall(replay, step, { preimages, pages })),
        ...groupByHome(nodes),
        ...(state?.groupsAt(step) ?? []),
      ],
      changed: before === step ? [] : changedIds(await decodeAt(before), nodes),
      context: (ran?.instruction ?? start)?.context,
      remarks: facts.remarks,
      operands: await Promise.all(
        moment.operands.map((operand) => readOperand(operand, replay)),
      ),
    };
    return step === trace.length ? withRevert(pause, replay) : pause;
  }

  /** Raw words, from row `start`. */
  words(
    step: number,
    location: Pointer.MachineLocation,
    { start = 0, since }: { start?: number; since?: number } = {},
  ): Promise<WordPage> {
    const before = comparableStep(this.trace, step, since);
    const page = wordPage(this.trace, location, start, step, before);
    return withUnknownNoted(this.trace, location, page);
  }

  /** All that it takes to evaluate a pointer of a step somewhere else. */
  async scenario(step: number, pointer: Pointer): Promise<PointerScenario> {
    const snapshot = this.trace.snapshotAt(step);
    const { version } = this.replay;
    const scenario = {
      version,
      ...scenarioOf(pointer, this.info.pointers, snapshot),
    };
    if (this.trace.partial)
      await requireKnown(scenario, this.trace.stateAt(step));
    return scenario;
  }

  private program(index: number): Program {
    const program = this.info.programs[index];
    if (!program) throw new RangeError(`There is no program ${index}`);
    return program;
  }

  private sourceId(index: number): Materials.Id {
    const source = this.info.compilation.sources[index];
    if (!source) throw new RangeError(`There is no source ${index}`);
    return source.id;
  }
}
