import type { Value } from "./data.ts";

/** What went into a compilation, and ways to point at it. */
export namespace Materials {
  /** Opaque: compare ids, never interpret them. */
  export type Id = number | string;

  export interface Reference {
    id: Id;
    type?: "compilation" | "source";
  }

  /** A label of the WHATWG Encoding standard. */
  export type Encoding = string;

  export interface Source {
    id: Id;
    path: string;
    contents: string;
    language: string;
    encoding?: Encoding;
  }

  /** Counts bytes in the source's own encoding. Without `range`, the whole source. */
  export interface SourceRange {
    source: Reference;
    compilation?: Reference;
    range?: { offset: Value; length: Value };
  }

  export interface Compilation {
    id: Id;
    compiler: { name: string; version: string };
    sources: Source[];
    settings?: unknown;
  }
}
