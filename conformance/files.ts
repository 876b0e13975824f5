import { VERSIONS, type Version } from "../src/reference/format/versions.ts";
import { pointerSections } from "./pointers/index.ts";
import { programSections } from "./programs/index.ts";
import { schemaSections } from "./schemas/index.ts";
import { valueSections } from "./values/index.ts";
import {
  holdsIn,
  type Section,
  type Vector,
  type VectorFile,
} from "./vector.ts";

/**
 * Every kind of vector, with what it tests. A kind's name is also that of its
 * folder here, of its published files and of its page under `/conformance/`.
 */
export const KINDS = {
  pointers: { tests: "A pointer evaluator", sections: pointerSections },
  values: { tests: "A value decoder", sections: valueSections },
  programs: {
    tests: "A debugger that follows a trace",
    sections: programSections,
  },
  schemas: { tests: "A validator or parser", sections: schemaSections },
} satisfies Record<string, { tests: string; sections: Section<Vector>[] }>;

export type Kind = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

type VectorOf<K extends Kind> =
  (typeof KINDS)[K]["sections"][number]["vectors"][number];

type Files = { [K in Kind]: VectorFile<VectorOf<K>> };

/** The vectors of one kind, of every version. */
export function vectorsOf(kind: Kind): Vector[] {
  return KINDS[kind].sections.flatMap<Vector>(({ vectors }) => vectors);
}

function fileOf(kind: Kind, version: Version): VectorFile<Vector> {
  const vectors = vectorsOf(kind)
    .filter((vector) => holdsIn(version, vector))
    .map(({ since: _since, before: _before, ...vector }) => vector);
  return { layout: 1, formatVersion: version, vectors };
}

export function filesOf(version: Version): Files {
  return Object.fromEntries(
    KIND_NAMES.map((kind) => [kind, fileOf(kind, version)]),
  ) as Files;
}

/**
 * What is published under `/conformance/`, by path. The two files at the top
 * stay draft.2's, since test suites download them from there.
 */
export const files: Record<string, VectorFile<Vector>> = {
  pointers: fileOf("pointers", "0.1.0-draft.2"),
  schemas: fileOf("schemas", "0.1.0-draft.2"),
  ...Object.fromEntries(
    VERSIONS.flatMap((version) =>
      KIND_NAMES.map((kind) => [`${version}/${kind}`, fileOf(kind, version)]),
    ),
  ),
};
