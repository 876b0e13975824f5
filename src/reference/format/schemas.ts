import { schemaTable } from "../../../.generated/schemas.mjs";
import { nearestNames } from "./nearest.ts";

/** The version of ethdebug/format that the schemas describe. */
export const FORMAT_VERSION = "0.1.0-draft.2";

/** A JSON Schema document, draft 2020-12. */
export type SchemaDocument = Record<string, unknown>;

/** Every schema by its name, such as `ethdebug/format/pointer`. */
export const schemas: Readonly<Record<string, SchemaDocument>> = schemaTable;

/** The names of all schemas, sorted. */
export const schemaNames: readonly string[] = Object.keys(schemas);

const PREFIX = "ethdebug/format/";

/** The schema with this name, which may start with `schema:`. */
export function schemaNamed(name: string): SchemaDocument {
  const bare = String(name).replace(/^schema:/, "");
  if (Object.hasOwn(schemas, bare)) return schemas[bare];
  throw new Error(
    `Unknown schema ${JSON.stringify(name)}. The nearest names are ${namesLike(bare).join(", ")}.`,
  );
}

function namesLike(name: string): string[] {
  const short = name.replace(PREFIX, "");
  const endings = schemaNames.filter((known) => known.endsWith(`/${short}`));
  const nearest = nearestNames(PREFIX + short, schemaNames);
  return [...new Set([...endings, ...nearest])].slice(0, 3);
}
