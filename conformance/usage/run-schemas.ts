import { validate } from "ethdebug-handbook/format";
import type { SchemaVector, VectorFile } from "../vector.ts";

/** The ids of the vectors that get the wrong verdict. */
export function failures({
  formatVersion: version,
  vectors,
}: VectorFile<SchemaVector>): string[] {
  return vectors
    .filter(
      ({ schema, value, valid }) =>
        validate(schema, value, { version }).valid !== valid,
    )
    .map(({ id }) => id);
}
