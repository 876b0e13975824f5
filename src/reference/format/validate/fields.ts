// Puts into words what is wrong with the set of fields that an object has.
import { has } from "../objects.ts";
import type { Problem } from "../problem.ts";
import {
  originOf,
  subschemas,
  type Keywords,
  type Schema,
} from "../subschemas.ts";
import { code, fieldsHere, series, shown } from "../wording.ts";
import { accepts } from "./accepts.ts";
import {
  applicable,
  definition,
  includes,
  inherited,
  marks,
  type TellingField,
} from "./applicable.ts";
import { firstComplaint, wrongLength } from "./assertions.ts";
import { expected } from "./expected.ts";
import { operatorRemedy } from "./expressions.ts";
import { unknownValue } from "./kinds.ts";
import { missingWords } from "./misplaced.ts";
import {
  declaredNames,
  fieldSchemas,
  markerNames,
  type Survey,
} from "./survey.ts";
import { problemAt, subject, within, type ValuePath } from "./value-path.ts";

/** However much an object lacks, one message names it all. */
export function missingFields(
  survey: Survey,
  at: ValuePath,
): Problem | undefined {
  const { found, missing } = survey;
  if (missing.length === 0) return undefined;
  const wanted =
    missing.length === 1 && expected(fieldSchemas(found, missing[0]));
  const message = missingWords(missing) + (wanted ? `: add ${wanted}` : "");
  return unknownValue(survey, at) ?? problemAt(at, "missing-field", message);
}

export function unknownField(
  survey: Survey,
  name: string,
  at: ValuePath,
): Problem {
  const { found } = survey;
  const place = within(at, name);
  const naming = found.schemas.map((schema) => schema.propertyNames ?? true);
  const complaint = firstComplaint(applicable(naming, name).schemas, name);
  // In a map the names are the author's own, and only their spelling can be wrong.
  if (complaint && markerNames(found).length === 0) {
    return problemAt(place, complaint[0], `a name here ${complaint[1]}`);
  }
  if (includes(found.schemas, "pointer/expression")) {
    const message = `unknown operator ${code(name)}: ${operatorRemedy(name, found)}`;
    return problemAt(place, "unknown-field", message);
  }
  const belongsElsewhere = found.schemas.some((s) => mentions(s).has(name));
  const message = belongsElsewhere
    ? `${code(name)} is not allowed here`
    : `unknown field ${code(name)}`;
  return problemAt(
    place,
    "unknown-field",
    `${message}: ${instead(survey, name)}`,
  );
}

function instead({ found }: Survey, name: string): string {
  if (name === "name" && includes(found.schemas, "pointer/collection"))
    return "only a region has a `name`, so put it on the regions inside";
  const declared = declaredNames(found);
  if (declared.includes("yields"))
    return "to give a template its variables, put a `define` around the reference";
  return declared.length > 0 ? fieldsHere([...new Set(declared)]) : "remove it";
}

/** YAML reads `{ slot:0 }` as the one key `slot:0`, with no value. */
export function gluedField(
  { object, missing, unknown, formless }: Survey,
  at: ValuePath,
): Problem | undefined {
  const isLacking = formless || missing.length > 0;
  const name = Object.keys(object).find(
    (key) =>
      object[key] === null &&
      /^[^:\s]+:\S/.test(key) &&
      (isLacking || unknown.has(key)),
  );
  if (name === undefined) return undefined;
  const message = `${code(name)} is read as one key with no value: put a space after the colon`;
  return problemAt(within(at, name), "unknown-field", message);
}

/** Too many fields, all of them unknown, as when a region stands for an expression. */
export function foreignObject(
  { object, found, unknown }: Survey,
  at: ValuePath,
): Problem | undefined {
  const names = Object.keys(object);
  if (unknown.size < names.length) return undefined;
  const count = found.schemas
    .map((s) =>
      wrongLength(names.length, "field", s.minProperties, s.maxProperties),
    )
    .find(Boolean);
  if (!count || names.length < 2) return undefined;
  const some = series(names.slice(0, 3).map(code), "or");
  const advice = has(object, "location")
    ? "to use a region's bytes, give it a `name`, and `~read` that name later in a `group`"
    : "write one operator with its operands";
  const message = `${subject(at)} ${count[1]}, and cannot have ${some}: ${advice}`;
  return problemAt(at, count[0], message);
}

const mentioned = new Map<Keywords, Set<string>>();

/** The fields that a schema's document describes, in any form and at any depth. */
function mentions(schema: Keywords): Set<string> {
  if (!mentioned.has(schema)) {
    const parts = [...subschemas(originOf(schema).document)];
    const names = parts.flatMap(([part]) => Object.keys(part.properties ?? {}));
    mentioned.set(schema, new Set(names));
  }
  return mentioned.get(schema)!;
}

/**
 * What is wrong with the fields taken together. `faulty` names those that have
 * a problem already, which may be all that keeps the object from its form.
 */
export function combination(
  survey: Survey,
  faulty: Set<string>,
  at: ValuePath,
): Problem | undefined {
  return (
    conflict(survey, faulty, at) ??
    noForm(survey, faulty, at) ??
    fieldCount(survey, at)
  );
}

const markWords = ([name, constant]: TellingField): string =>
  constant === undefined ? code(name) : `\`${name}: ${shown(constant)}\``;

const marksOf = (branches: Schema[]): TellingField[] =>
  branches.map(definition).flatMap(marks);

function conflict(
  { object, found }: Survey,
  faulty: Set<string>,
  at: ValuePath,
): Problem | undefined {
  const banned = found.schemas
    .map((schema) => schema.not ?? false)
    .filter((not) => accepts(not, object))
    .map((not) => [not]);
  const overlapping = found.undecided.map(({ picked }) => picked);
  for (const clash of [...banned, ...overlapping].map(marksOf)) {
    if (clash.length === 0 || clash.some(([name]) => faulty.has(name)))
      continue;
    const fields = series(clash.map(markWords), "and");
    const verb =
      clash.length > 1
        ? "exclude each other: keep one"
        : "is not allowed here: remove it";
    return problemAt(at, "conflicting-fields", `${fields} ${verb}`);
  }
  return undefined;
}

function noForm(
  { schemas, found, missing }: Survey,
  faulty: Set<string>,
  at: ValuePath,
): Problem | undefined {
  const branches = found.refused
    ? found.unmet
    : found.undecided.find(({ picked }) => picked.length === 0)?.branches;
  const options = marksOf(branches ?? []);
  if (options.length === 0 || missing.length > 0) return undefined;
  if (options.some(([name]) => faulty.has(name))) return undefined;
  const words = options.map((option) =>
    markWords(withConstant(option, schemas)),
  );
  const message = `${subject(at)} needs one of ${series(words, "or")}`;
  return problemAt(at, "missing-field", message);
}

/** A form may be picked by a field's presence, and only then ask for its value. */
function withConstant(
  [name, constant]: TellingField,
  schemas: Schema[],
): TellingField {
  const wanted = fieldSchemas(applicable(schemas, { [name]: null }), name);
  return [name, constant ?? inherited(wanted).find((s) => "const" in s)?.const];
}

function fieldCount(
  { object, found, missing, unknown }: Survey,
  at: ValuePath,
): Problem | undefined {
  if (missing.length > 0 || unknown.size > 0) return undefined;
  const { length } = Object.keys(object);
  const count = ({ minProperties, maxProperties }: Keywords) =>
    wrongLength(length, "field", minProperties, maxProperties);
  const complaint = found.schemas.map(count).find(Boolean);
  if (!complaint) return undefined;
  const advice =
    length > 1
      ? "put one operation inside the other, as its operand"
      : `write ${expected(found.schemas)}`;
  return problemAt(
    at,
    complaint[0],
    `${subject(at)} ${complaint[1]}: ${advice}`,
  );
}
