import { FORMAT_VERSION } from "../src/reference/format/schemas.ts";
import { pointerSections } from "./pointers/index.ts";
import { schemaSections } from "./schemas/index.ts";
import type { Section, Vector, VectorFile } from "./vector.ts";

function fileOf<V extends Vector>(sections: Section<V>[]): VectorFile<V> {
  const vectors = sections.flatMap((section) => section.vectors);
  return { layout: 1, formatVersion: FORMAT_VERSION, vectors };
}

/** What is published under `/conformance/`, by name. */
export const files = {
  pointers: fileOf(pointerSections),
  schemas: fileOf(schemaSections),
};
