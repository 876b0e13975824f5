/** A recipe that finds a value's bytes in a machine state. */
export type Pointer = Pointer.Region | Pointer.Collection;

export namespace Pointer {
  /** The name of a variable, a region or a template. */
  export type Identifier = string;

  /** One run of bytes in one location. */
  export type Region = Segment | Slice | Fragment;

  export type Location = Region["location"];

  /** A location that the machine has: any but `virtual`. */
  export type MachineLocation = (Segment | Slice)["location"];

  /** A region of a location that is made of 32-byte words. */
  export interface Segment {
    location: "stack" | "storage" | "transient";
    name?: Identifier;
    slot: Expression;
    offset?: Expression;
    length?: Expression;
  }

  /** A region of a location that is one long run of bytes. */
  export interface Slice {
    location: "memory" | "calldata" | "returndata" | "code";
    name?: Identifier;
    offset: Expression;
    length: Expression;
  }

  /** A region whose bytes are computed, and stored nowhere. Since draft.3. */
  export interface Fragment {
    location: "virtual";
    name?: Identifier;
    expression: Expression;
    offset?: Expression;
    length?: Expression;
  }

  /** A way to build a pointer out of other pointers. */
  export type Collection =
    Group | List | Conditional | Scope | Reference | WithTemplates;

  export interface Group {
    group: Pointer[];
  }

  export interface List {
    list: { count: Expression; each: Identifier; is: Pointer };
  }

  export interface Conditional {
    if: Expression;
    then: Pointer;
    else?: Pointer;
  }

  export interface Scope {
    define: Record<Identifier, Expression>;
    in: Pointer;
  }

  export interface Reference {
    template: Identifier;
    yields?: Record<Identifier, Identifier>;
  }

  export interface WithTemplates {
    templates: Templates;
    in: Pointer;
  }

  /** A pointer that is written once and used with different variables. */
  export interface Template {
    expect: Identifier[];
    for: Pointer;
  }

  export type Templates = Record<Identifier, Template>;

  /** A string is hex, `~wordsize` or a variable's name. */
  export type Expression = number | string | Operation;

  /** An object with exactly one key: the operator. */
  export type Operation =
    | { "~sum": Expression[] }
    | { "~product": Expression[] }
    | { "~difference": [Expression, Expression] }
    | { "~quotient": [Expression, Expression] }
    | { "~remainder": [Expression, Expression] }
    | { ".slot": RegionName }
    | { ".offset": RegionName }
    | { ".length": RegionName }
    | { "~read": RegionName }
    | { "~concat": Expression[] }
    | { "~keccak256": Expression[] }
    | { "~wordsized": Expression }
    | { [resize: `~sized${number}`]: Expression };

  /** A region's name, or `~this` for the region being defined. */
  export type RegionName = string;
}
