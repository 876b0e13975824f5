// The library reads no files, so the YAML schemas become one module.
import { readSchemas } from "../../src/plugins/shared/read-schemas.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";

export function generate(): void {
  const table = Object.fromEntries(
    readSchemas().map(({ name, schema }) => [
      `ethdebug/format/${name}`,
      schema,
    ]),
  );
  writeIfChanged(
    "src/reference/format/schemas.generated.ts",
    `export const schemaTable: Record<string, Record<string, unknown>> = JSON.parse(${JSON.stringify(JSON.stringify(table))});\n`,
  );
}
