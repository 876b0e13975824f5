// Finding one's way around JSON Schemas: references, and the parts that apply together.

/** The keywords that spec pages explain. */
export interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  properties?: Record<string, Subschema>;
  patternProperties?: Record<string, Subschema>;
  additionalProperties?: Subschema;
  unevaluatedProperties?: Subschema;
  propertyNames?: Subschema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Subschema>;
  items?: Subschema;
  allOf?: Subschema[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  not?: Subschema;
  if?: Subschema;
  then?: Subschema;
  else?: Subschema;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

export type Subschema = Schema | boolean;

/** Schemas by their short names, such as `pointer/region`. */
export type Catalog = ReadonlyMap<string, Schema>;

/** A piece of a schema, with what is needed to follow its references. */
export interface Part {
  schema: Schema;
  /** The name of the schema whose file holds this piece. */
  home: string;
  catalog: Catalog;
}

const PREFIX = "schema:ethdebug/format/";

export function rootOf(name: string, catalog: Catalog): Part {
  return { schema: catalog.get(name)!, home: name, catalog };
}

/** A piece that is written inside another. */
export function inside(part: Part, schema: Subschema): Part {
  if (typeof schema !== "boolean") return { ...part, schema };
  return { ...part, schema: schema ? {} : { not: {} } };
}

/** Whether no value at all satisfies a piece. */
export function isForbidden({ schema: { not } }: Part): boolean {
  return not === true || (!!not && Object.keys(not).length === 0);
}

/** The name of the whole schema that a piece refers to, which has a page to link to. */
export function linkOf({ schema: { $ref }, home }: Part): string | undefined {
  if ($ref === undefined) return undefined;
  const [id, fragment] = $ref.split("#");
  return fragment ? undefined : id.replace(PREFIX, "") || home;
}

/** The piece that `$ref` names. */
export function follow(part: Part): Part {
  const [id, fragment = ""] = part.schema.$ref!.split("#");
  const home = id.replace(PREFIX, "") || part.home;
  let target: unknown = part.catalog.get(home);
  for (const step of decodeURIComponent(fragment).split("/").slice(1)) {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    target = (target as Record<string, unknown> | undefined)?.[key];
  }
  if (target === undefined) {
    throw new Error(
      `The schema ${part.home} refers to ${part.schema.$ref}, which does not exist.`,
    );
  }
  return inside({ ...part, home }, target as Subschema);
}

/**
 * A piece and all that applies with it, through `allOf` and `$ref`, nearest
 * first. References to whole schemas are followed only with `inherited`.
 */
export function facetsOf(
  part: Part,
  { inherited = false } = {},
  seen = new Set<Schema>(),
): Part[] {
  if (seen.has(part.schema)) return [];
  seen.add(part.schema);
  const next = (part.schema.allOf ?? []).map((each) => inside(part, each));
  if (part.schema.$ref && (inherited || !linkOf(part))) {
    next.unshift(follow(part));
  }
  return [part, ...next.flatMap((each) => facetsOf(each, { inherited }, seen))];
}

/** The first value that any of these pieces gives to a keyword. */
export function first<K extends keyof Schema>(
  parts: Part[],
  keyword: K,
): Schema[K] {
  return parts.find(({ schema }) => schema[keyword] !== undefined)?.schema[
    keyword
  ];
}

/** The names of the other schemas that a schema refers to, anywhere in it. */
export function referencesOf(name: string, catalog: Catalog): string[] {
  const found = new Set<string>();
  JSON.stringify(catalog.get(name), (key, value: unknown) => {
    if (key === "$ref" && typeof value === "string") {
      found.add(follow(inside(rootOf(name, catalog), { $ref: value })).home);
    }
    return key === "examples" && Array.isArray(value) ? undefined : value;
  });
  found.delete(name);
  return [...found].sort();
}
