// Puts into words what is wrong with the set of fields that an object has.
import type { Problem } from "../problem.ts";
import {
  originOf,
  subschemas,
  type Keywords,
  type Schema,
} from "../subschemas.ts";
import { code, series, shown } from "../wording.ts";
import { accepts } from "./accepts.ts";
import {
  applicable,
  definition,
  marks,
  type TellingField,
} from "./applicable.ts";
import { firstComplaint, wrongLength } from "./assertions.ts";
import { unknownValue } from "./repair.ts";
import { markerNames, type Survey } from "./survey.ts";
import { problemAt, subject, within, type ValuePath } from "./value-path.ts";

export function missingFields(survey: Survey, at: ValuePath): Problem[] {
  const { object, missing } = survey;
  if (missing.length === 0) return [];
  const cause = unknownValue(survey, at);
  if (cause) return [cause];
  // An empty object is one mistake, however much it lacks.
  const empty = Object.keys(object).length === 0;
  const groups = empty ? [missing] : missing.map((name) => [name]);
  return groups.map((names) => {
    const noun = names.length > 1 ? "fields" : "field";
    const message = `missing ${noun} ${series(names.map(code), "and")}`;
    return problemAt(at, "missing-field", message);
  });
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
  const belongsElsewhere = found.schemas.some((s) => mentions(s).has(name));
  const message = belongsElsewhere
    ? `${code(name)} is not allowed here`
    : `unknown field ${code(name)}`;
  return problemAt(place, "unknown-field", message);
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
  const message = `${subject(at)} ${count[1]}, and cannot have ${some}`;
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
      clash.length > 1 ? "exclude each other" : "is not allowed here";
    return problemAt(at, "conflicting-fields", `${fields} ${verb}`);
  }
  return undefined;
}

function noForm(
  { found, missing }: Survey,
  faulty: Set<string>,
  at: ValuePath,
): Problem | undefined {
  const branches = found.refused
    ? found.unmet
    : found.undecided.find(({ picked }) => picked.length === 0)?.branches;
  const options = marksOf(branches ?? []);
  if (options.length === 0 || missing.length > 0) return undefined;
  if (options.some(([name]) => faulty.has(name))) return undefined;
  const message = `${subject(at)} needs one of ${series(options.map(markWords), "or")}`;
  return problemAt(at, "missing-field", message);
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
  return (
    complaint && problemAt(at, complaint[0], `${subject(at)} ${complaint[1]}`)
  );
}
