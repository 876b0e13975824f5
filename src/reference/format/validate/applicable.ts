// Works out which form a value was meant to have. Everything later looks at
// that form alone, which is why no message lists the faults of other branches.
import { has, isObject } from "../objects.ts";
import { referenced, type Keywords, type Schema } from "../subschemas.ts";
import { accepts } from "./accepts.ts";
import { fitsType } from "./assertions.ts";

/** Everything that the schemas ask of one value, with the choices made. */
export interface Applicable {
  schemas: Keywords[];
  /** For each schema with `unevaluatedProperties`, itself and all it inherits. */
  families: Map<Keywords, Keywords[]>;
  /** The conditions that held. */
  met: Keywords[];
  /** The conditions that did not: the forms that the value might have had. */
  unmet: Keywords[];
  /** Unions of which the value picks no branch, or too many. */
  undecided: { branches: Schema[]; picked: Schema[] }[];
  /** Whether the choices led to the schema `false`. */
  refused: boolean;
}

export function applicable(schemas: Schema[], value: unknown): Applicable {
  const found: Applicable = {
    schemas: [],
    families: new Map(),
    met: [],
    unmet: [],
    undecided: [],
    refused: false,
  };
  for (const schema of new Set(schemas)) gather(schema, value, found);
  return found;
}

function gather(schema: Schema, value: unknown, found: Applicable): void {
  if (typeof schema === "boolean") {
    found.refused ||= !schema;
    return;
  }
  const start = found.schemas.push(schema) - 1;
  if (!fitsType(schema, value)) return;

  const also = (other: Schema = true): void => gather(other, value, found);
  if (schema.$ref) also(referenced(schema));
  schema.allOf?.forEach((part) => also(part));
  if (schema.if !== undefined) {
    const met = accepts(schema.if, value);
    if (isObject(schema.if)) (met ? found.met : found.unmet).push(schema.if);
    also(met ? schema.then : schema.else);
  }
  if (schema.dependentSchemas && isObject(value)) {
    for (const [name, dependent] of Object.entries(schema.dependentSchemas)) {
      if (has(value, name)) also(dependent);
    }
  }
  if (schema.anyOf) also(choose(schema.anyOf, Infinity, value, found));
  if (schema.oneOf) also(choose(schema.oneOf, 1, value, found));

  if (schema.unevaluatedProperties !== undefined) {
    found.families.set(schema, found.schemas.slice(start));
  }
}

/** The branch of a union that the value is an attempt at, if that is clear. */
function choose(
  branches: Schema[],
  most: number,
  value: unknown,
  found: Applicable,
): Schema | undefined {
  let picked = branches.filter((branch) => resembles(branch, value));
  if (picked.length > 1) {
    const accepting = picked.filter((branch) => accepts(branch, value));
    if (accepting.length > 0) picked = accepting;
  }
  if (picked.length > 0 && picked.length <= most) return picked[0];
  found.undecided.push({ branches, picked });
  return undefined;
}

/** Whether a value has the type of a branch and the fields that identify it. */
function resembles(branch: Schema, value: unknown): boolean {
  const schema = definition(branch);
  if (!fitsType(schema, value)) return false;
  if (!isObject(value)) return true;
  return marks(schema).every(
    ([name, constant]) =>
      has(value, name) && (constant === undefined || value[name] === constant),
  );
}

/** A schema, or what it refers to if it adds nothing of its own. */
export function definition(schema: Schema): Keywords {
  if (typeof schema === "boolean") return {};
  const refersOnly = schema.$ref && !schema.type && !schema.required;
  return refersOnly ? definition(referenced(schema)) : schema;
}

export type TellingField = [name: string, constant?: unknown];

/** The fields that tell a form from the others: its constants, or else all it requires. */
export function marks({ required = [], properties }: Keywords): TellingField[] {
  const all = required.map((name): TellingField => {
    return [name, (properties?.[name] as Keywords | undefined)?.const];
  });
  const constants = all.filter(([, constant]) => constant !== undefined);
  return constants.length > 0 ? constants : all;
}

/** These schemas, and all that they ask of any value whatever its form. */
export function inherited(schemas: Schema[]): Keywords[] {
  return schemas.flatMap((schema) => {
    if (typeof schema === "boolean") return [];
    const base = schema.$ref ? [referenced(schema)] : [];
    return [schema, ...inherited([...base, ...(schema.allOf ?? [])])];
  });
}

/** Whether one of these schemas is the one of this name, such as `pointer/expression`. */
export const includes = (schemas: Keywords[], name: string): boolean =>
  schemas.some(({ $id }) => $id === `schema:ethdebug/format/${name}`);
