import { VERSIONS, type Version } from "../src/reference/format/versions.ts";
import { pointerSections } from "./pointers/index.ts";
import { schemaSections } from "./schemas/index.ts";
import {
  holdsIn,
  type PointerVector,
  type SchemaVector,
  type Section,
  type Vector,
  type VectorFile,
} from "./vector.ts";

function fileOf<V extends Vector>(
  sections: Section<V>[],
  version: Version,
): VectorFile<V> {
  const vectors = sections
    .flatMap((section) => section.vectors)
    .filter((vector) => holdsIn(version, vector))
    .map(({ since: _since, before: _before, ...vector }) => vector as V);
  return { layout: 1, formatVersion: version, vectors };
}

export function filesOf(version: Version): {
  pointers: VectorFile<PointerVector>;
  schemas: VectorFile<SchemaVector>;
} {
  return {
    pointers: fileOf(pointerSections, version),
    schemas: fileOf(schemaSections, version),
  };
}

/**
 * What is published under `/conformance/`, by path. The files at the top stay
 * draft.2's, since test suites download them from there.
 */
export const files: Record<string, VectorFile<Vector>> = {
  ...filesOf("0.1.0-draft.2"),
  ...Object.fromEntries(
    VERSIONS.flatMap((version) =>
      Object.entries(filesOf(version)).map(([name, file]) => [
        `${version}/${name}`,
        file,
      ]),
    ),
  ),
};
