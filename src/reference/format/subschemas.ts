import { fromJsonPointer, toJsonPointer } from "./json-pointer.ts";
import { schemasOf, type SchemaTable } from "./schemas.ts";
import { VERSIONS } from "./versions.ts";

/** The keywords of JSON Schema that the library and the spec pages read. */
export interface Keywords {
  $id?: string;
  $ref?: string;
  title?: string;
  description?: string;
  examples?: unknown[];
  default?: unknown;

  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;

  items?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  minProperties?: number;
  maxProperties?: number;

  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  dependentSchemas?: Record<string, Schema>;
}

export type Schema = Keywords | boolean;

const HOLDS_ONE = [
  ...["if", "then", "else", "not", "propertyNames", "contains", "items"],
  ...["additionalProperties", "unevaluatedProperties", "unevaluatedItems"],
];
const HOLDS_MANY = [
  ...["allOf", "anyOf", "oneOf", "prefixItems", "$defs"],
  ...["properties", "patternProperties", "dependentSchemas"],
];

/** A schema and every schema written inside it, each with its URI. */
export function* subschemas(
  schema: unknown,
  uri = `${(schema as Keywords).$id}#`,
): Generator<[Keywords, string]> {
  if (typeof schema !== "object" || schema === null) return;
  yield [schema, uri];
  for (const [keyword, held] of Object.entries(schema)) {
    if (HOLDS_ONE.includes(keyword)) {
      yield* subschemas(held, `${uri}/${keyword}`);
    } else if (HOLDS_MANY.includes(keyword)) {
      for (const [key, member] of Object.entries(held)) {
        yield* subschemas(member, `${uri}/${keyword}/${uriSegment(key)}`);
      }
    }
  }
}

const uriSegment = (key: string): string =>
  encodeURIComponent(toJsonPointer([key]).slice(1));

/** Where a part of one of our schemas is written. No two versions share a part. */
interface Origin {
  uri: string;
  document: Keywords;
  table: SchemaTable;
}

const origins = new Map<Keywords, Origin>();

export function originOf(schema: Keywords): Origin {
  if (origins.size === 0) VERSIONS.map(schemasOf).forEach(noteOrigins);
  return origins.get(schema)!;
}

function noteOrigins(table: SchemaTable): void {
  for (const document of Object.values(table))
    for (const [part, uri] of subschemas(document))
      origins.set(part, { uri, document, table });
}

const targets = new Map<Keywords, Schema>();

/** The schema that `schema.$ref` refers to, in the same version. */
export function referenced(schema: Keywords): Schema {
  if (!targets.has(schema)) {
    const { document, table } = originOf(schema);
    const documentOf = (id: string) => table[id.replace(/^schema:/, "")];
    const { target } = resolveRef(schema.$ref!, document.$id!, documentOf);
    targets.set(schema, target!);
  }
  return targets.get(schema)!;
}

/** Follows a `$ref` that is written in the document whose `$id` is `home`. */
export function resolveRef(
  ref: string,
  home: string,
  documentOf: (id: string) => unknown,
): { id: string; target: Schema | undefined } {
  const [written, fragment = ""] = ref.split("#");
  const id = written || home;
  let target = documentOf(id);
  for (const key of fromJsonPointer(decodeURIComponent(fragment)))
    target = (target as Record<string, unknown> | undefined)?.[key];
  return { id, target: target as Schema | undefined };
}
