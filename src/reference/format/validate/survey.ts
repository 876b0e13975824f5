// Compares the names in an object with those that its schemas ask for.
import { has, type JsonObject } from "../objects.ts";
import type { Problem } from "../problem.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { accepts } from "./accepts.ts";
import { applicable, definition, type Applicable } from "./applicable.ts";
import { matches } from "./assertions.ts";
import type { ValuePath } from "./value-path.ts";

export interface Survey {
  object: JsonObject;
  /** Those of the object's place, before any form is chosen. */
  schemas: Schema[];
  found: Applicable;
  /** Required fields that are absent. */
  missing: string[];
  /** Fields that are present and may not be. */
  unknown: Set<string>;
  /** Whether the object has none of the forms that it may have. */
  formless: boolean;
}

/**
 * Looks for one kind of slip in an object. If it is there, gives its problem and
 * the object as it was probably meant. `place` locates the object or a field.
 */
export type Guess = (
  before: Survey,
  place: (name?: string) => ValuePath,
) => { problem: Problem; after: Survey } | undefined;

export function survey(
  schemas: Schema[],
  object: JsonObject,
  found = applicable(schemas, object),
): Survey {
  const required = new Set(found.schemas.flatMap((s) => s.required ?? []));
  const isUnknown = (name: string): boolean =>
    !acceptsName(found, name) || fieldSchemas(found, name).some(forbids);
  return {
    object,
    schemas,
    found,
    missing: [...required].filter((name) => !has(object, name)),
    unknown: new Set(Object.keys(object).filter(isUnknown)),
    formless: isFormless(found),
  };
}

export const faultCount = ({ missing, unknown, formless }: Survey): number =>
  missing.length + unknown.size + Number(formless);

const isFormless = (found: Applicable): boolean =>
  found.refused || found.undecided.length > 0;

const forbids = (schema: Schema): boolean =>
  typeof schema === "boolean"
    ? !schema
    : schema.not !== undefined && Object.keys(schema.not).length === 0;

export const acceptsName = (found: Applicable, name: string): boolean =>
  found.schemas.every((s) => accepts(s.propertyNames ?? true, name));

/** Every schema that the field of this name must satisfy. */
export function fieldSchemas(found: Applicable, name: string): Schema[] {
  const result: Schema[] = [];
  for (const schema of found.schemas) result.push(...ownSchemas(schema, name));
  // Which fields are left over is not known until the form is.
  if (isFormless(found)) return result;
  for (const [schema, family] of found.families) {
    const evaluated = [...family, ...found.met].some(
      (member) => ownSchemas(member, name).length > 0,
    );
    if (!evaluated) result.push(schema.unevaluatedProperties!);
  }
  return result;
}

function ownSchemas(schema: Keywords, name: string): Schema[] {
  const { properties, patternProperties, additionalProperties } = schema;
  const own = properties && has(properties, name) ? [properties[name]] : [];
  for (const pattern in patternProperties) {
    if (matches(pattern, name)) own.push(patternProperties[pattern]);
  }
  if (own.length > 0 || additionalProperties === undefined) return own;
  return [additionalProperties];
}

/** Whether the field of this name is described, and may have this value. */
export function fits(found: Applicable, name: string, value: unknown): boolean {
  const wanted = fieldSchemas(found, name);
  return wanted.length > 0 && wanted.every((schema) => accepts(schema, value));
}

/** The fields that the object's present form has a meaning for. */
export const declaredNames = ({ schemas }: { schemas: Keywords[] }): string[] =>
  schemas.flatMap(({ properties = {} }) =>
    Object.keys(properties).filter((name) => !forbids(properties[name])),
  );

/** The fields that would have given the object another form. */
export function markerNames({ unmet, undecided }: Applicable): string[] {
  const branches = undecided.flatMap((union) => union.branches.map(definition));
  return [...unmet, ...branches].flatMap((schema) => schema.required ?? []);
}

/** The fields that are there, but that the object's form has no meaning for. */
export function strayNames({ object, found, unknown }: Survey): string[] {
  const declared = new Set(declaredNames(found));
  return Object.keys(object).filter(
    (name) =>
      unknown.has(name) ||
      (!declared.has(name) && fieldSchemas(found, name).length === 0),
  );
}
