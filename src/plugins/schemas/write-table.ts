import { GENERATED, writeIfChanged } from "../generated-files.ts";
import { readSchemas } from "./read-schemas.ts";

export const SCHEMA_TABLE = `${GENERATED}/schemas.mjs`;

/** The library reads no files, so the YAML schemas become one module. */
export function writeSchemaTable(): void {
  const table = Object.fromEntries(
    readSchemas().map(({ name, schema }) => [
      `ethdebug/format/${name}`,
      schema,
    ]),
  );
  writeIfChanged(
    SCHEMA_TABLE,
    `export const schemaTable = JSON.parse(${JSON.stringify(JSON.stringify(table))});\n`,
  );
  writeIfChanged(
    SCHEMA_TABLE.replace(".mjs", ".d.mts"),
    "export const schemaTable: Record<string, Record<string, unknown>>;\n",
  );
}
