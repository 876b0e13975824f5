// Finding one's way around JSON Schemas: references, and the parts that apply together.
import {
  resolveRef,
  type Keywords,
  type Schema,
} from "../../reference/format/subschemas.ts";

export type { Keywords, Schema };

/** Schemas by their short names, such as `pointer/region`. */
export type Catalog = ReadonlyMap<string, Keywords>;

/** A piece of a schema, with what is needed to follow its references. */
export interface SchemaPart {
  schema: Keywords;
  /** The name of the schema whose file holds this piece. */
  home: string;
  catalog: Catalog;
}

const PREFIX = "schema:ethdebug/format/";

export function rootOf(name: string, catalog: Catalog): SchemaPart {
  return { schema: catalog.get(name)!, home: name, catalog };
}

/** A piece that is written inside another. */
export function inside(part: SchemaPart, schema: Schema): SchemaPart {
  if (typeof schema !== "boolean") return { ...part, schema };
  return { ...part, schema: schema ? {} : { not: {} } };
}

/** Whether no value at all satisfies a piece. */
export function isForbidden({ schema: { not } }: SchemaPart): boolean {
  return not === true || (!!not && Object.keys(not).length === 0);
}

/** The name of the whole schema that a piece refers to, which has a page to link to. */
export function linkOf({
  schema: { $ref },
  home,
}: SchemaPart): string | undefined {
  if ($ref === undefined) return undefined;
  const [id, fragment] = $ref.split("#");
  return fragment ? undefined : id.replace(PREFIX, "") || home;
}

/** The piece that `$ref` names. */
export function follow(part: SchemaPart): SchemaPart {
  const documentOf = (id: string) => part.catalog.get(id.replace(PREFIX, ""));
  const { id, target } = resolveRef(part.schema.$ref!, part.home, documentOf);
  if (target === undefined) {
    throw new Error(
      `The schema ${part.home} refers to ${part.schema.$ref}, which does not exist.`,
    );
  }
  return inside({ ...part, home: id.replace(PREFIX, "") }, target);
}

/**
 * A piece and all that applies with it, through `allOf` and `$ref`, nearest
 * first. References to whole schemas are followed only with `inherited`.
 */
export function facetsOf(
  part: SchemaPart,
  { inherited = false } = {},
  seen = new Set<Keywords>(),
): SchemaPart[] {
  if (seen.has(part.schema)) return [];
  seen.add(part.schema);
  const next = (part.schema.allOf ?? []).map((each) => inside(part, each));
  if (part.schema.$ref && (inherited || !linkOf(part))) {
    next.unshift(follow(part));
  }
  return [part, ...next.flatMap((each) => facetsOf(each, { inherited }, seen))];
}

/** The first value that any of these pieces gives to a keyword. */
export function first<K extends keyof Keywords>(
  parts: SchemaPart[],
  keyword: K,
): Keywords[K] {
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
