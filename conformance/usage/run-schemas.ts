import { validate } from "ethdebug-handbook/format";
import type { SchemaVector } from "../vector.ts";

/** The ids of the vectors that get the wrong verdict. */
export function failures(vectors: SchemaVector[]): string[] {
  return vectors
    .filter(
      ({ schema, value, valid }) => validate(schema, value).valid !== valid,
    )
    .map(({ id }) => id);
}
