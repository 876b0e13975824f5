// Turns a schema into what a reader wants: flat fields, rules and lists of forms.
import { series } from "../../reference/format/wording.ts";
import { capitalize, code } from "../mdx/markdown.ts";
import { clauseOf, denialOf, limitsOf, typeOf } from "./keyword-phrases.ts";
import {
  facetsOf,
  first,
  inside,
  isForbidden,
  linkOf,
  rootOf,
  type Keywords,
  type SchemaPart,
} from "./schema.ts";
import { alternativesOf, type Alternatives, type Branch } from "./unions.ts";

export interface Field {
  /** The way to the field from the top of the schema, such as `list.count`. */
  path: string;
  key: string;
  presence: "required" | "optional" | "forbidden" | "pattern";
  type: string;
  limits: string[];
  default?: unknown;
  description: string;
  /** The schema that the field is inherited from. */
  from?: string;
  /** The condition under which the field has this meaning. */
  when?: string;
}

export interface Form {
  title?: string;
  /** The schema that describes this form on its own page. */
  link?: string;
  type: string;
  when?: string;
  description: string;
  /** What a form that is written in place adds. */
  shape?: SchemaShape;
}

export interface Choice {
  /** The field that takes these forms, or "" for the whole value. */
  path: string;
  exclusive: boolean;
  forms: Form[];
}

export interface SchemaShape {
  fields: Field[];
  closed: boolean;
  /** The schemas that the value must also satisfy. */
  bases: string[];
  rules: string[];
  choices: Choice[];
}

/** Where an object stands in the schema that the page is about. */
interface Nesting {
  page: string;
  path: string;
  /** The pieces around it, so that a recursive definition is unfolded once. */
  outer: Keywords[];
}

export function shapeOf(root: SchemaPart): SchemaShape {
  return shapeAt([root], { page: root.home, path: "", outer: [] });
}

function shapeAt(parts: SchemaPart[], around: Nesting): SchemaShape {
  const own = parts.flatMap((part) => facetsOf(part));
  const all = parts.flatMap((part) => facetsOf(part, { inherited: true }));
  const outer = [...around.outer, ...own.map(({ schema }) => schema)];
  const place = { ...around, outer };
  const shape: SchemaShape = {
    fields: [],
    closed: all.some(
      ({ schema }) =>
        schema.additionalProperties === false ||
        schema.unevaluatedProperties === false,
    ),
    bases: own.flatMap((facet) => linkOf(facet) ?? []),
    rules: all.flatMap((facet) => rulesOf(facet, prefixOf(place))),
    choices: [],
  };
  const { unions, mixins, conditions } = alternativesOf(own);
  const mixed = mixins.flatMap((part) => facetsOf(part, { inherited: true }));
  const required = all.flatMap(({ schema }) => schema.required ?? []);
  addFields(shape, all, mixed, required, place);
  const known = new Set(shape.fields.map(({ path }) => path));
  for (const condition of conditions) addCondition(shape, condition, place);
  for (const union of unions) addUnion(shape, union, known, place);
  return shape;
}

function prefixOf({ path }: Nesting): string {
  return path && `${path}.`;
}

function addFields(
  shape: SchemaShape,
  all: SchemaPart[],
  mixed: SchemaPart[],
  required: string[],
  place: Nesting,
): void {
  const facets = [...all, ...mixed];
  for (const keyword of ["properties", "patternProperties"] as const) {
    const keys = facets.flatMap(({ schema }) =>
      Object.keys(schema[keyword] ?? {}),
    );
    for (const key of new Set(keys)) {
      const parts = facets
        .filter(({ schema }) => Object.hasOwn(schema[keyword] ?? {}, key))
        .map((facet) => inside(facet, facet.schema[keyword]![key]));
      const usual = required.includes(key) ? "required" : "optional";
      const presence = keyword === "properties" ? usual : "pattern";
      const field = fieldOf(key, parts, presence, place);
      field.from ??= mixed.find(({ schema }) =>
        schema.required?.includes(key),
      )?.home;
      shape.fields.push(field);
      // A field that is only gathered from another page is unfolded there.
      if (!field.from) unfold(shape, field, parts, place);
    }
  }
}

function fieldOf(
  key: string,
  parts: SchemaPart[],
  presence: Field["presence"],
  place: Nesting,
): Field {
  const facets = parts.flatMap((part) => facetsOf(part));
  const inherited = parts.flatMap((part) =>
    facetsOf(part, { inherited: true }),
  );
  const forbidden = parts.some(isForbidden);
  const source = parts.find(({ schema }) => schema.description) ?? parts[0];
  return {
    path: prefixOf(place) + key,
    key,
    presence: forbidden ? "forbidden" : presence,
    type: forbidden ? "" : typeOf(parts) || "anything",
    limits: limitsOf(parts),
    default: first(inherited, "default"),
    description: first(facets, "description") ?? "",
    from: source.home === place.page ? undefined : source.home,
  };
}

/** Adds the fields of an object that is written inside a field, or inside its items. */
function unfold(
  shape: SchemaShape,
  field: Field,
  parts: SchemaPart[],
  at: Nesting,
): void {
  let { path } = field;
  let facets = parts.flatMap((part) => facetsOf(part));
  while (!facets.some(({ schema }) => at.outer.includes(schema))) {
    const items = facets.flatMap((facet) =>
      facet.schema.items ? [inside(facet, facet.schema.items)] : [],
    );
    if (items.length === 0) {
      const inPlace = !!first(facets, "properties");
      if (!inPlace && alternativesOf(facets).unions.length === 0) return;
      const inner = shapeAt(parts, { ...at, path });
      shape.fields.push(...inner.fields);
      shape.rules.push(...inner.rules);
      shape.choices.push(...inner.choices.filter(saysMoreThanItsType));
      if (inPlace) field.limits.push(othersOf(inner, path !== field.path));
      return;
    }
    at = { ...at, outer: [...at.outer, ...facets.map((f) => f.schema)] };
    parts = items;
    facets = items.flatMap((part) => facetsOf(part));
    path += "[]";
  }
}

function othersOf({ closed }: SchemaShape, ofItems: boolean): string {
  const words = closed ? "no other fields" : "other fields are allowed";
  return ofItems ? `each item: ${words}` : words;
}

function saysMoreThanItsType({ forms }: Choice): boolean {
  return forms.some(({ link, type }) => !link && !type.startsWith("`"));
}

function rulesOf(facet: SchemaPart, prefix: string): string[] {
  const { not, dependentRequired = {}, dependentSchemas = {} } = facet.schema;
  const needs = [
    ...Object.entries(dependentSchemas),
    ...Object.entries(dependentRequired).map(
      ([key, required]) => [key, { required }] as const,
    ),
  ].map(
    ([key, need]) =>
      `When ${code(prefix + key)} is present, ${clauseOf(inside(facet, need), prefix)}.`,
  );
  if (!not || isForbidden(facet)) return needs;
  return [`${capitalize(denialOf(inside(facet, not), prefix))}.`, ...needs];
}

/** A demand that holds only sometimes either brings new fields or is a rule about the others. */
function addCondition(
  shape: SchemaShape,
  branch: Branch,
  place: Nesting,
): void {
  const when = conditionOf(branch, prefixOf(place));
  const added = shapeAt([branch.part], place).fields.filter(
    ({ path }) => !shape.fields.some((field) => field.path === path),
  );
  for (const field of added) {
    const parent = field.path.slice(0, -field.key.length - 1);
    const last = shape.fields.findLastIndex(({ path }) =>
      path.startsWith(parent),
    );
    shape.fields.splice(last + 1, 0, { ...field, when });
  }
  if (added.length === 0) {
    shape.rules.push(
      `When ${when}, ${clauseOf(branch.part, prefixOf(place))}.`,
    );
  }
}

function conditionOf({ test, negated }: Branch, prefix: string): string {
  return negated ? denialOf(test!, prefix) : clauseOf(test!, prefix);
}

function addUnion(
  shape: SchemaShape,
  { exclusive, branches }: Alternatives["unions"][number],
  known: Set<string>,
  place: Nesting,
): void {
  const prefix = prefixOf(place);
  const forms = branches.map((branch) => formOf(branch, known, place));
  if (forms.some(({ title, link }) => title || link) || known.size === 0) {
    shape.choices.unshift({ path: place.path, exclusive, forms });
    return;
  }
  const clauses = branches.map(({ part }) => clauseOf(part, prefix));
  const count = exclusive ? "Exactly" : "At least";
  shape.rules.push(`${count} one of these holds: ${series(clauses, "or")}.`);
}

function formOf(branch: Branch, known: Set<string>, place: Nesting): Form {
  const { part, test } = branch;
  const prefix = prefixOf(place);
  const facets = facetsOf(part);
  const title = first(facets, "title");
  const target = facets.map(linkOf).find(Boolean);
  const form: Form = {
    title,
    type: [typeOf([part]), ...limitsOf([part])].filter(Boolean).join(", "),
    description: first(facets, "description") ?? "",
  };
  if (target && !title) {
    const { description = "" } = rootOf(target, part.catalog).schema;
    const when =
      test && isPlain(test) ? conditionOf(branch, prefix) : undefined;
    return { description, type: "", link: target, when };
  }
  const hasFields = facets.some(
    ({ schema: s }) => s.properties || s.patternProperties || s.required,
  );
  if (!hasFields || facets.some(({ schema }) => place.outer.includes(schema))) {
    return form;
  }
  const shape = shapeAt([part], place);
  if (shape.fields.every(({ path }) => known.has(path)) && !target) {
    return { ...form, type: "", when: clauseOf(part, prefix) };
  }
  return { ...form, type: "", shape };
}

/** Whether a test can be said in a few words. The others only serve to steer validators. */
function isPlain({ schema }: SchemaPart): boolean {
  return !/"(not|pattern)":|:false/.test(JSON.stringify(schema));
}
