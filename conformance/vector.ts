import type { Pointer, Type } from "../src/reference/format/index.ts";
import {
  isBefore,
  VERSIONS,
  type Version,
} from "../src/reference/format/versions.ts";
import type { ErrorCode, Snapshot } from "../src/reference/pointers/index.ts";
import type { ValueJson } from "../src/reference/values/index.ts";

/** The versions that a vector holds in: all, unless it says so. Each file has only its own. */
export interface Versions {
  since?: Version;
  before?: Version;
}

export const since = <V extends object>(
  version: Version,
  vector: V,
): V & Versions => ({
  ...vector,
  since: version,
});

export const before = <V extends object>(
  version: Version,
  vector: V,
): V & Versions => ({
  ...vector,
  before: version,
});

export function holdsIn(
  version: Version,
  { since, before }: Versions,
): boolean {
  return (
    !(since && isBefore(version, since)) &&
    (!before || isBefore(version, before))
  );
}

/** The version to show a vector in. */
export function latestOf(vector: Versions): Version {
  return VERSIONS.findLast((version) => holdsIn(version, vector))!;
}

export interface Vector extends Versions {
  /** Permanent: never removed, and never given to another case. */
  id: string;
  description: string;
  /** The handbook page that states the rule, from the root of the site. */
  rule: string;
  /** Whether the format requires the result, or it is the handbook's ruling. */
  basis: "format" | "ruling";
}

export interface PointerVector extends Vector {
  pointer: unknown;
  /** Stands for the `pointers` table of the resources. */
  templates?: Record<string, unknown>;
  /** An earlier state, in which the pointer was observed. */
  observedState?: Snapshot;
  /** The state to evaluate the pointer in, and to read from. */
  state: Snapshot;
  expected: Outcome;
}

export type Outcome =
  | { outcome: "regions"; regions: ExpectedRegion[] }
  | { outcome: "malformed" | "failing" | "exhausted"; error: ErrorCode };

/** Numbers are lower-case `0x` hex with no leading zeros. */
export interface ExpectedRegion {
  name?: string;
  location: string;
  /** Where the first byte is in `state`: after carry, wrap and stack movement. */
  slot?: string;
  offset: string;
  length: string;
  /** What the region holds, as lower-case `0x` hex. */
  bytes: string;
}

export interface SchemaVector extends Vector {
  /** The schema's name, such as `ethdebug/format/data/hex`. */
  schema: string;
  value: unknown;
  valid: boolean;
}

export interface ValueVector extends Vector {
  type: Type.Specifier;
  /** Stands for the `types` table of the resources. */
  types?: Record<string, Type>;
  pointer: Pointer;
  /** Stands for the `pointers` table of the resources. */
  templates?: Pointer.Templates;
  state: Snapshot;
  /** The input of each `KECCAK256` of the run, as `0x` hex. */
  hashed?: string[];
  expected: ValueJson;
}

export interface VectorFile<V extends Vector> {
  /** The version of this layout. */
  layout: 1;
  /** The version of ethdebug/format that the vectors test. */
  formatVersion: string;
  vectors: V[];
}

/** Vectors that are listed under one heading. */
export interface Section<V extends Vector> {
  id: string;
  title: string;
  vectors: V[];
}

/** Gives each entry the section's `rule`, and the section's id in front of its own. */
export function sectionOf<V extends Vector>(
  id: string,
  title: string,
  rule: string,
  entries: Omit<V, "rule">[],
): Section<V> {
  const vectors = entries.map(({ id: name, description, ...rest }) => ({
    id: `${id}/${name}`,
    description,
    rule,
    ...rest,
  }));
  return { id, title, vectors: vectors as unknown as V[] };
}
