import { Ajv2020 } from "ajv/dist/2020.js";
import type { SchemaTable } from "../schemas.ts";
import { originOf, type Keywords, type Schema } from "../subschemas.ts";

type Test = (value: unknown) => boolean;

/** One for each version, since all versions use the same `$id`s. */
const validators = new Map<SchemaTable, Ajv2020>();
const tests = new Map<Keywords, Test>();

/** Whether a schema, or any part of one, accepts a value. Compiles on first use. */
export function accepts(schema: Schema, value: unknown): boolean {
  if (typeof schema === "boolean") return schema;
  let test = tests.get(schema);
  if (!test) {
    const { uri, table } = originOf(schema);
    if (!validators.has(table)) validators.set(table, createAjv(table));
    test = validators.get(table)!.getSchema(uri.replace(/#$/, "")) as Test;
    tests.set(schema, test);
  }
  return test(value);
}

// Ajv gives verdicts only. Its `allErrors` mode lists every branch of a union,
// and takes time quadratic in the number of faults.
function createAjv(table: SchemaTable): Ajv2020 {
  return new Ajv2020({
    schemas: Object.values(table),
    strict: false,
    strictNumbers: true,
    messages: false,
    // The tests check the schemas themselves, so start-up need not.
    meta: false,
    validateSchema: false,
    inlineRefs: false,
  });
}
