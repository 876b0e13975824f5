// What a `Debugger` takes and gives. It is all plain data, so it can leave a worker.
import type { Pointer } from "../../../reference/format/index.ts";
import type {
  Activation,
  Frame,
  Operand,
} from "../../../reference/programs/index.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import type { ColorRun } from "../../colors/runs.ts";

/** What is the same at every step. Sources and programs go by their place in these lists. */
export interface TraceOutline {
  /** The last step: the one after the last instruction. */
  steps: number;
  /** The first step that shows source code. */
  entry: number;
  sources: ViewedSource[];
  programs: { name?: string; environment: "call" | "create" }[];
}

export interface ViewedSource {
  path: string;
  language: string;
  contents: string;
  /** The lines that can take a breakpoint, in order. */
  lines: number[];
}

/** A piece of a source, as indexes into its `contents`. */
export interface SourceSpan {
  source: number;
  start: number;
  end: number;
  /** The line on which it starts. */
  line: number;
}

export interface Instruction {
  offset: number;
  /** Its mnemonic and arguments. Empty if the program does not give them. */
  text: string;
  spans: SourceSpan[];
  /** What else its context says, such as `invoke f` or `inline`. */
  marks: string[];
}

export type Stop =
  { source: number; line: number } | { program: number; offset: number };

export interface PauseOptions {
  /** The step that changes are marked against. */
  since?: number;
  /** Where the page of a value starts, by its id. */
  pages?: Readonly<Record<string, string>>;
}

export interface Pause {
  step: number;
  /** Undefined in code that has no program. */
  program?: number;
  /** The instruction about to run. There is none at the last step. */
  next?: { offset: number; opcode: string; gasLeft: number };
  /** The offset of the instruction whose context is in force. */
  ran?: number;
  /** The code in force or, if `earlier`, the last that this call showed. */
  spans: SourceSpan[];
  earlier: boolean;
  /** Whether only one of `spans` applies. */
  uncertain: boolean;
  /** The innermost first. The middle of a very deep stack is left out. */
  calls: Call[];
  groups: VariableGroup[];
  /** The ids of the values that changed. */
  changed: string[];
  /** The context in force, as the program has it. */
  context?: object;
  remarks: string[];
  operands: OperandValue[];
  /** At the end of a failed transaction: the call that raised the revert, then those that passed it on. */
  revert?: Call[];
}

/** One pause, with the instructions around it. */
export interface Picture {
  outline: TraceOutline;
  /** Of the source that the pause is in. */
  colors: ColorRun[];
  pause: Pause;
  instructions: Instruction[];
}

export interface Call {
  kind: Activation["kind"];
  /** The number of its callers. */
  depth: number;
  name?: string;
  /** Set if a tail call began it: the function whose place it took. */
  replaced?: { name?: string };
  frame: Pick<Frame, "kind" | "address" | "codeAddress" | "failed">;
  /** The present step on top, and below that, the step of its call. */
  step: number;
  spans: SourceSpan[];
  /** What it was called with, if its `invoke` says: as text, or as bytes where it gives no types. */
  arguments?: string | OperandValue;
}

export interface VariableGroup {
  home:
    | "local"
    | "storage"
    | "transient"
    | "code"
    | "virtual"
    | "nowhere"
    | "constant"
    | "unexplained"
    | "arguments"
    | "entry"
    | "results";
  /** For arguments and results: their function, and the step whose state they were read in. */
  of?: string;
  step?: number;
  nodes: ValueNode[];
}

/** The bytes behind a pointer of an `invoke`, `return` or `revert`. */
export interface OperandValue extends Operand {
  regions: { name?: string; bytes: string; cut: boolean }[];
  problem?: string;
}

/** One page of one location of the machine, a word a row. */
export interface WordPage {
  location: Pointer.MachineLocation;
  start: number;
  size: number;
  total: number;
  rows: { key: string; digits: string; changed: boolean }[];
  /** What the trace does not know of this location. */
  note?: string;
}
