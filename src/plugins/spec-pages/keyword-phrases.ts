// Says in words what schema keywords demand. Every result is Markdown.
import { series } from "../../reference/format/wording.ts";
import { code, json, link } from "../mdx/markdown.ts";
import {
  facetsOf,
  first,
  inside,
  isForbidden,
  linkOf,
  type Keywords,
  type Schema,
  type SchemaPart,
} from "./schema.ts";

/** The type of a value that satisfies all these pieces, or "" if they leave it open. */
export function typeOf(parts: SchemaPart[], outer: Keywords[] = []): string {
  const facets = parts.flatMap((part) => facetsOf(part));
  if (parts.some(({ schema }) => outer.includes(schema))) {
    return first(facets, "title") ?? "the same";
  }
  const nested = (part: SchemaPart, schema: Schema): string =>
    typeOf([inside(part, schema)], [...outer, ...parts.map((p) => p.schema)]);

  const constant = first(facets, "const");
  const values = constant === undefined ? first(facets, "enum") : [constant];
  if (values) return series(values.map(json), "or");

  const links = facets.flatMap((facet) => linkOf(facet) ?? []);
  if (links.length) {
    const extended = first(facets, "type") && first(facets, "properties");
    const names = series(links.map(link), "and");
    return extended ? `object built on ${names}` : names;
  }

  for (const facet of facets) {
    const { items, additionalProperties, propertyNames } = facet.schema;
    if (items) return `list of ${nested(facet, items) || "anything"}`;
    const entries = Object.values(facet.schema.patternProperties ?? {});
    if (typeof additionalProperties === "object") {
      entries.push(additionalProperties);
    }
    if (entries.length && !facet.schema.properties) {
      const key = (propertyNames && nested(facet, propertyNames)) || "name";
      const types = entries.map((each) => nested(facet, each) || "anything");
      return `map from ${key} to ${series(types, "or")}`;
    }
  }

  if (first(facets, "properties")) {
    // Inside a list or a map, a shared definition is better known by its title.
    const title = outer.length > 0 && first(facets.slice(1), "title");
    return title ? title.replace(/^An? /, "").toLowerCase() : "object";
  }

  const branches = facets.flatMap((facet) =>
    branchesOf(facet.schema).map((each) => nested(facet, each)),
  );
  if (branches.length && branches.every(Boolean)) return series(branches, "or");
  const types = [first(facets, "type") ?? []].flat();
  return series(types, "or").replace("array", "list");
}

function branchesOf(schema: Schema): Schema[] {
  if (typeof schema === "boolean") return [];
  if (!schema.then || !schema.else) return schema.oneOf ?? schema.anyOf ?? [];
  const rest = branchesOf(schema.else);
  return [schema.then, ...(rest.length ? rest : [schema.else])];
}

function between(min?: number, max?: number, unit = ""): string | undefined {
  const count = (n: number): string =>
    unit ? `${n} ${unit}${n === 1 ? "" : "s"}` : `${n}`;
  if (max === undefined) {
    return min === undefined ? undefined : `at least ${count(min)}`;
  }
  if (min === undefined) return `at most ${count(max)}`;
  return min === max ? `exactly ${count(min)}` : `${min} to ${count(max)}`;
}

/** A long pattern tells a reader less than its title does, and is still in the source. */
function patternOf({ pattern = "", title }: Keywords): string {
  return title && pattern.length > 60 ? title : `matches ${code(pattern)}`;
}

/** The limits that these pieces put on a value, such as "8 to 256". */
export function limitsOf(parts: SchemaPart[]): string[] {
  const limits = parts
    .flatMap((part) => facetsOf(part))
    .flatMap((facet) => {
      const { schema: s } = facet;
      const each = (what: string, schema?: Schema): string[] =>
        typeof schema === "object" && !schema.$ref
          ? limitsOf([inside(facet, schema)]).map((text) => `${what} ${text}`)
          : [];
      return [
        between(s.minimum, s.maximum),
        s.exclusiveMinimum !== undefined && `more than ${s.exclusiveMinimum}`,
        s.exclusiveMaximum !== undefined && `less than ${s.exclusiveMaximum}`,
        s.multipleOf !== undefined && `a multiple of ${s.multipleOf}`,
        between(s.minLength, s.maxLength, "character"),
        s.pattern !== undefined && patternOf(s),
        between(s.minItems, s.maxItems, "item"),
        s.uniqueItems === true && "no repeated items",
        between(s.minProperties, s.maxProperties, "field"),
        ...each("each item:", s.items),
        ...each("each name:", s.propertyNames),
      ];
    });
  return [...new Set(limits.filter((limit) => typeof limit === "string"))];
}

/**
 * What a piece asks of an object, as a clause: "`kind` is `"uint"`".
 * `prefix` leads to the object from the top of the page's schema.
 */
export function clauseOf(part: SchemaPart, prefix: string): string {
  const clauses = facetsOf(part).flatMap((facet) => {
    const { required = [], properties = {}, not, type } = facet.schema;
    const about = Object.entries(properties).map(([key, schema]) =>
      fieldClause(inside(facet, schema), prefix + key, required.includes(key)),
    );
    const present = required
      .filter((key) => !Object.hasOwn(properties, key))
      .map((key) => `${code(prefix + key)} is present`);
    const alternatives = (facet.schema.anyOf ?? facet.schema.oneOf ?? []).map(
      (each) => clauseOf(inside(facet, each), prefix),
    );
    const target = linkOf(facet);
    return [
      target && `it is a valid ${link(target)}`,
      type && type !== "object" && `it is of type ${typeOf([facet])}`,
      ...present,
      ...about,
      series(alternatives, "or"),
      not && denialOf(inside(facet, not), prefix),
    ];
  });
  const said = clauses.filter((clause): clause is string => !!clause);
  return series(said, "and") || (part.schema.type ? "it is an object" : "");
}

function fieldClause(
  field: SchemaPart,
  path: string,
  required: boolean,
): string {
  if (isForbidden(field)) return `${code(path)} is absent`;
  const { not, properties } = field.schema;
  if (not) return `${code(path)} is not ${typeOf([inside(field, not)])}`;
  if (properties || field.schema.required) return clauseOf(field, `${path}.`);
  const demand = [typeOf([field]), ...limitsOf([field])].filter(Boolean);
  if (demand.length === 0) return required ? `${code(path)} is present` : "";
  return `${code(path)} is ${demand.join(", ")}${required ? "" : " or absent"}`;
}

/** The opposite of `clauseOf`. */
export function denialOf(part: SchemaPart, prefix: string): string {
  const { required = [], properties = {}, anyOf } = part.schema;
  if (anyOf) {
    const denials = anyOf.map((each) => denialOf(inside(part, each), prefix));
    return series(denials, "and");
  }
  const names = required.map((key) => code(prefix + key));
  const demands = required.map((key) =>
    Object.hasOwn(properties, key)
      ? typeOf([inside(part, properties[key])])
      : "",
  );
  const simple =
    new Set(demands).size === 1 &&
    Object.keys(properties).every((key) => required.includes(key));
  if (!simple) return `it is not so that ${clauseOf(part, prefix)}`;
  if (names.length === 1) {
    return `${names[0]} is ${demands[0] ? `not ${demands[0]}` : "absent"}`;
  }
  const all = names.length === 2 ? "both" : "all";
  return `${series(names, "and")} are not ${all} ${demands[0] || "present"}`;
}
