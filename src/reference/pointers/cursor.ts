import type { Data } from "./data.ts";
import type { Machine } from "./machine.ts";

/**
 * A pointer that is ready to be looked at. Where its bytes are can change from
 * step to step (an array grows, the stack moves), so a cursor holds no regions
 * of its own: each view works them out afresh.
 */
export interface Cursor {
  view(state: Machine.State): Promise<Cursor.View>;
}

export namespace Cursor {
  /** What a pointer means in one machine state. */
  export interface View {
    regions: Regions;
    /** The bytes of a region, in the state that this view was taken of. */
    read(region: Region): Promise<Data>;
  }

  /** A region with its expressions evaluated and its defaults filled in. */
  export type Region = Segment | Slice;

  export interface Segment {
    location: "stack" | "storage" | "transient";
    name?: string;
    /** On the stack, this is the depth in the view's own state. */
    slot: Data;
    offset: Data;
    length: Data;
  }

  export interface Slice {
    location: "memory" | "calldata" | "returndata" | "code";
    name?: string;
    offset: Data;
    length: Data;
  }

  /**
   * The regions, in the order that the pointer produced them. Names are kept
   * apart from the array's own properties, since `length` is a common name.
   */
  export type Regions = Region[] & {
    /** Every region of that name, in order. */
    named(name: string): Region[];
    /** The last region of each name. */
    lookup: Record<string, Region>;
  };
}
