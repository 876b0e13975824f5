import type { Stored } from "../code/layout.ts";
import type { Contract } from "../language/syntax.ts";
import type { RangeOf } from "./ranges.ts";
import type { Types } from "./types.ts";

/** What all the contexts of one compilation are made with. */
export interface Unit {
  contract: Contract;
  storage: Stored[];
  rangeOf: RangeOf;
  types: Types;
}
