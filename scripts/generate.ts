// Writes `.generated/`. The library imports the table of schemas, so that is
// written before anything that uses the library is loaded.
import { writeSchemaTable } from "../src/plugins/schemas/write-table.ts";

writeSchemaTable();
import("../src/plugins/generate/index.ts")
  .then(({ generate }) => generate())
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  });
