import type { Pointer, Type } from "ethdebug-handbook/format";
import type { Data } from "ethdebug-handbook/pointers";

/** What the decoder needs to know of a region. */
export interface Region {
  /** Its name after all renames, if it has one. */
  name?: string;
  location: string;
  /** Needed only for a mapping. */
  slot?: bigint;
  bytes: Data;
}

/** All that the decoder is given, beside a variable's type and pointer. */
export interface Inputs {
  /** Your evaluator, which already knows the templates and the machine state. */
  evaluate(pointer: Pointer): Promise<Region[]>;
  /** The `types` table of the resources. */
  types: Record<string, Type>;
  /** The input of each `KECCAK256` that the run has executed. */
  hashed: Data[];
}

export type Json = string | boolean | Json[] | { [key: string]: Json };
