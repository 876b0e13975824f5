import type {
  Materials,
  Pointer,
  Program,
} from "../../src/reference/format/index.ts";
import type { Snapshot } from "../../src/reference/pointers/index.ts";
import type { Vector } from "../vector.ts";

export interface ProgramVector extends Vector {
  programs: Program[];
  sources: Materials.Source[];
  /** Stands for the `pointers` table of the resources. */
  templates?: Pointer.Templates;
  /** The stage of compilation that the user has chosen to see. */
  frame?: string;
  trace: VectorStep[];
  /** One for each step of `trace`. */
  expected: Shown[];
}

/** The moment before an instruction runs. */
export interface VectorStep {
  pc: number;
  op: string;
  /** 1 in the transaction's own frame, and one more in each call or creation. */
  depth: number;
  /** The running code's index in `programs`, or null if it has no program. */
  program: number | null;
  state?: Snapshot;
}

/** What a debugger shows at a step. A field that is left out is not checked. */
export interface Shown {
  /** The ranges that hold for certain. */
  code?: Materials.SourceRange[];
  /** The source text of each of those. */
  text?: string[];
  /** For each `pick`, the ranges of each of its members. */
  picks?: Materials.SourceRange[][][];
  variables?: Program.Variable[];
  /** What pointers read, by a variable's name or by a field such as `invoke.target`. */
  values?: Record<string, string>;
  /** The names of contracts and functions, the outermost first. */
  callStack?: (string | null)[];
  /** For each entry of the call stack but the last, where it made its call. */
  callSites?: Materials.SourceRange[][];
}
