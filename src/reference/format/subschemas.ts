import { schemas } from "./schemas.ts";

/** The keywords of JSON Schema that this library reads. */
export interface Keywords {
  $id?: string;
  $ref?: string;
  title?: string;
  description?: string;
  examples?: unknown[];

  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  multipleOf?: number;
  minLength?: number;
  pattern?: string;

  items?: Schema;
  minItems?: number;
  maxItems?: number;

  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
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
  encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"));

let uris: Map<Keywords, string> | undefined;

/** Where a part of one of our schemas is written. */
export function uriOf(schema: Keywords): string {
  uris ??= new Map(Object.values(schemas).flatMap((s) => [...subschemas(s)]));
  return uris.get(schema)!;
}

const targets = new Map<Keywords, Schema>();

/** The schema that `schema.$ref` refers to. */
export function referenced(schema: Keywords): Schema {
  if (!targets.has(schema)) targets.set(schema, resolve(schema));
  return targets.get(schema)!;
}

function resolve(schema: Keywords): Schema {
  const [id, fragment = ""] = schema.$ref!.split("#");
  const name = (id || uriOf(schema).split("#")[0]).replace(/^schema:/, "");
  let target: unknown = schemas[name];
  for (const segment of decodeURIComponent(fragment).split("/").slice(1)) {
    const key = segment.replaceAll("~1", "/").replaceAll("~0", "~");
    target = (target as Record<string, unknown>)[key];
  }
  return target as Schema;
}
