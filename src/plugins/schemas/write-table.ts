import { readFileSync } from "node:fs";
import { parse } from "yaml";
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
  const earlier = parse(readFileSync("spec/earlier-drafts.yaml", "utf8"));
  writeIfChanged(
    SCHEMA_TABLE,
    `export const schemaTable = JSON.parse(${JSON.stringify(JSON.stringify(table))});
export const earlierDrafts = ${JSON.stringify(earlier)};
`,
  );
  writeIfChanged(SCHEMA_TABLE.replace(".mjs", ".d.mts"), TYPES);
}

const TYPES = `export const schemaTable: Record<string, Record<string, unknown>>;
export const earlierDrafts: Record<
  string,
  { without: string[]; changes: Record<string, Record<string, unknown>> }
>;
`;
