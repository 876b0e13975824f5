import type { Span } from "../../format/index.ts";
import type { HexString } from "../abi/parameters.ts";
import type { Decimals } from "../abi/spell-bytes.ts";
import type { CompileOptions } from "../compile.ts";

export interface TestFile {
  /** By path, with `\n` line ends. As in solc's tests, a source with no header has the path `""`. */
  sources: Record<string, string>;
  /** The line of the file at which each source starts. */
  sourceLines: Record<string, number>;
  options: CompileOptions;
  expectations: Expectation[];
  /** Those that `library:` lines name, in order. */
  libraries: LibraryLine[];
  /** If there are any, the test is skipped. */
  skips: Skip[];
}

/** Something that solc's runner knows and ours does not run. */
export interface Skip {
  line: number;
  reason: string;
  /** True of a mere check: the calls leave the same state without it. */
  harmless: boolean;
}

export type Expectation = CallLine | OutputExpectation;

interface Written {
  /** Its first and last lines, counted from 1. */
  line: number;
  lastLine: number;
  /** What it asks about: a signature, or a path with its filter. */
  subject: string;
  /** Where the expected answer stands, from just after the arrow or colon. */
  answer: Span;
}

export interface CallLine extends Written {
  kind: "call";
  /** In wei. */
  value: bigint;
  arguments: HexString;
  /** Those among the arguments. */
  decimals: Decimals;
  expected: CallOutcome;
  /** From the `~ emit` lines after it, which are part of its answer. If there are none, any events will do. */
  events: ExpectedEvent[];
  /** Without an arrow, a test expects success and no data. */
  hasArrow: boolean;
  /** The comments that stand inside the answer. */
  comments: Span[];
}

export interface CallOutcome {
  failed: boolean;
  data: HexString;
  /** Those in the data, if it was written and not obtained. */
  decimals?: Decimals;
}

export interface ExpectedEvent {
  /** Undefined for `<anonymous>`. */
  signature: string | undefined;
  from: string | undefined;
  /** Those after the signature's. */
  topics: HexString[];
  data: HexString;
}

export interface LibraryLine {
  line: number;
  source: string | undefined;
  name: string;
}

export type OutputScope =
  | { output: "compilation" | "resources" }
  | {
      output: "contract" | "creation" | "runtime";
      source: string | undefined;
      contract: string;
    };

export type Filter = "length" | "type" | "keys";

export interface OutputExpectation extends Written {
  kind: "output";
  scope: OutputScope;
  path: (string | number)[];
  filter: Filter | undefined;
  /** A JSON value, in which the special values are strings. Undefined if none is written. */
  expected: unknown;
}

export const CONSTRUCTOR = "constructor()";
export const IGNORE = "<IGNORE>";
export const PATH_NOT_FOUND = "<PATH NOT FOUND>";
export const SCOPE_NOT_FOUND = "<SCOPE NOT FOUND>";
