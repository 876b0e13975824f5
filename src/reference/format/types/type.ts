import type { Unsigned, Value } from "./data.ts";
import type { Materials } from "./materials.ts";

/**
 * How a value's bytes are to be read. A document may also hold kinds that the
 * format does not know (`Type.Base`), so a `switch` on `kind` needs a default.
 */
export type Type = Type.Elementary | Type.Complex;

export namespace Type {
  /** The shape that every type has, whether its kind is known or not. */
  export interface Base {
    kind: string;
    class?: "elementary" | "complex";
    contains?: Wrapper | Wrapper[] | Record<string, Wrapper>;
  }

  /** Names an entry of the resources' `types`. */
  export interface Reference {
    id: string | number;
  }

  export type Specifier = Type | Reference;

  export interface Wrapper {
    type: Specifier;
  }

  export interface Member extends Wrapper {
    name?: string;
  }

  export interface Definition {
    name?: string;
    location?: Materials.SourceRange;
  }

  export type Elementary = { class?: "elementary" } & (
    | { kind: "uint" | "int"; bits: number }
    | { kind: "ufixed" | "fixed"; bits: number; places: number }
    | { kind: "bool" }
    | { kind: "bytes"; size?: Unsigned }
    | { kind: "string"; encoding?: Materials.Encoding }
    | { kind: "address"; payable?: boolean }
    | {
        kind: "contract";
        payable?: boolean;
        library?: boolean;
        interface?: boolean;
        definition?: Definition;
      }
    | { kind: "enum"; values: unknown[]; definition?: Definition }
  );

  export type Complex = { class?: "complex" } & (
    | { kind: "alias"; contains: Wrapper; definition?: Definition }
    | { kind: "array"; contains: Wrapper; count?: Value }
    | { kind: "mapping"; contains: { key: Wrapper; value: Wrapper } }
    | { kind: "struct"; contains: Member[]; definition?: Definition }
    | { kind: "tuple"; contains: Member[] }
    | {
        kind: "function";
        internal?: boolean;
        external?: boolean;
        contains: {
          parameters: Wrapper;
          returns?: Wrapper;
          contract?: Wrapper;
        };
        definition?: Definition;
      }
  );

  /** The types of the given kinds, such as `Type.Of<"array">`. */
  export type Of<Kind extends Type["kind"]> = Type & { kind: Kind };
}
