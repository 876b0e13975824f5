// Finds the mistakes in a value that its schema has rejected. Each part of the
// value is visited once, together with all the schemas that apply to it.
import { isObject, merged, without } from "../objects.ts";
import type { Problem } from "../problem.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { accepts } from "./accepts.ts";
import {
  applicable,
  definition,
  includes,
  type Applicable,
} from "./applicable.ts";
import {
  firstComplaint,
  wrongLength,
  wrongType,
  type Complaint,
} from "./assertions.ts";
import { expected } from "./expected.ts";
import { stringComplaint } from "./expressions.ts";
import {
  combination,
  foreignObject,
  gluedField,
  missingFields,
  unknownField,
} from "./fields.ts";
import { isSmall } from "./misplaced.ts";
import { foreignMark, repair } from "./repair.ts";
import { rewrite } from "./rewrites.ts";
import { fieldSchemas, survey, type Survey } from "./survey.ts";
import {
  problemAt,
  ROOT,
  subject,
  within,
  type ValuePath,
} from "./value-path.ts";

/**
 * Down to this depth, ajv is asked first, so that valid parts are skipped at its
 * speed. Asking at every depth would read deep parts once per level above them.
 */
const SKIPPING_DEPTH = 8;

/** The problems so far, and the number at which to stop looking. */
type Problems = Problem[] & { most: number };

export function explain(
  schema: Keywords,
  value: unknown,
  most = Infinity,
): Problem[] {
  const problems: Problems = Object.assign([], { most });
  visit([schema], value, ROOT, problems);
  return [...problems];
}

function visit(
  schemas: Schema[],
  value: unknown,
  at: ValuePath,
  problems: Problems,
): void {
  if (problems.length >= problems.most) return;
  const asked = at.depth <= SKIPPING_DEPTH;
  if (asked && schemas.every((schema) => accepts(schema, value))) return;

  const before = problems.length;
  const found = applicable(schemas, value);
  const complaint =
    firstComplaint(found.schemas, value) ?? noType(found, value);
  if (complaint)
    complain(advised(complaint, schemas, found, value), at, problems);
  else if (Array.isArray(value)) visitList(found, value, at, problems);
  else if (isObject(value))
    visitObject(survey(schemas, value, found), at, problems);

  // A keyword that has no wording of its own must still give a problem.
  if (asked && problems.length === before) {
    complain(["schema-mismatch", "does not match its schema"], at, problems);
  }
}

function complain(
  [rule, predicate, remedy]: Complaint,
  at: ValuePath,
  problems: Problem[],
): void {
  const message = `${subject(at)} ${predicate}${remedy ? `: ${remedy}` : ""}`;
  problems.push(problemAt(at, rule, message));
}

/** Adds what to write instead: the value as it was meant, or else what belongs here. */
function advised(
  complaint: Complaint,
  schemas: Schema[],
  found: Applicable,
  value: unknown,
): Complaint {
  const [rule, predicate, guess] = complaint;
  if (guess || rule === "out-of-range") return complaint;
  const remedy = rewrite(schemas, value);
  if (
    typeof value === "string" &&
    includes(found.schemas, "pointer/expression")
  )
    return stringComplaint([rule, predicate, remedy], value, found);
  if (remedy || rule !== "wrong-type") return [rule, predicate, remedy];
  const wanted = expected(schemas);
  const isNews = wanted !== undefined && !predicate.includes(wanted);
  return isNews ? [rule, predicate, `write ${wanted}`] : complaint;
}

/** Complains of a value whose type fits no branch of a union. */
function noType(found: Applicable, value: unknown): Complaint | undefined {
  const union = found.undecided.find(({ picked }) => picked.length === 0);
  const branches = union?.branches.map(definition);
  if (!branches) return undefined;
  const aboutFields = branches.some(({ type = "object" }) => type === "object");
  return isObject(value) && aboutFields
    ? undefined
    : wrongType(branches, value);
}

function visitList(
  found: Applicable,
  list: unknown[],
  at: ValuePath,
  problems: Problems,
): void {
  const complaint = found.schemas
    .map((s) => wrongLength(list.length, "item", s.minItems, s.maxItems))
    .find(Boolean);
  if (complaint) {
    const [rule, predicate] = complaint;
    const [only] = list;
    const isDoubled =
      list.length === 1 && found.schemas.every((s) => accepts(s, only));
    if (isDoubled)
      return complain([rule, predicate, "remove the outer list"], at, problems);
    const isEmpty = list.length === 0 && !found.schemas.some((s) => s.maxItems);
    const remedy = "if there is nothing to list, leave it out";
    complain([rule, predicate, isEmpty ? remedy : undefined], at, problems);
  }

  const items = found.schemas.flatMap((schema) => schema.items ?? []);
  if (items.length === 0) return;
  if (!complaint && isOneItem(list, items)) {
    const predicate = "has the fields of one object as separate items";
    const remedy = "join them into one item, which in YAML has a single `-`";
    return complain(["missing-field", predicate, remedy], at, problems);
  }
  for (const [index, item] of list.entries()) {
    if (problems.length >= problems.most) return;
    visit(items, item, within(at, index), problems);
  }
}

/** Whether no item is right by itself, but all of them together make one that is. */
function isOneItem(list: unknown[], items: Schema[]): boolean {
  const isItem = (value: unknown): boolean =>
    items.every((schema) => accepts(schema, value));
  const joined = list.length > 1 && merged(list);
  return Boolean(joined) && isItem(joined) && !list.some(isItem);
}

function visitObject(given: Survey, at: ValuePath, problems: Problems): void {
  const whole = gluedField(given, at) ?? foreignObject(given, at);
  if (whole) {
    problems.push(whole);
    return;
  }
  const start = problems.length;
  const { after, written, problems: slips } = repair(given, at);
  for (const problem of slips) problems.push(problem);
  const foreign = foreignMark(after);
  if (foreign !== undefined) {
    const place = within(at, written.get(foreign) ?? foreign);
    const wanted = fieldSchemas(after.found, foreign);
    return visit(wanted, after.object[foreign], place, problems);
  }
  const missing = missingFields(after, at);
  if (missing) problems.push(missing);

  const faulty = new Set<string>();
  for (const [name, value] of Object.entries(after.object)) {
    const place = within(at, written.get(name) ?? name);
    const before = problems.length;
    if (after.unknown.has(name)) {
      problems.push(unknownField(after, name, at));
    } else if (value !== undefined) {
      visit(fieldSchemas(after.found, name), value, place, problems);
    }
    if (problems[before]?.path.length === place.path.length) faulty.add(name);
  }

  const combined = combination(after, faulty, at);
  if (combined) problems.push(combined);

  // What is wrong inside a field does not matter if that field has to go anyway.
  const clash =
    combined ?? slips.find(({ rule }) => rule === "conflicting-fields");
  if (clash && problems.length > start + 1 && hasOneTooMany(given))
    problems.splice(start, Infinity, clash);
}

function hasOneTooMany({ object, schemas }: Survey): boolean {
  return (
    isSmall(object) &&
    Object.keys(object).some((name) =>
      schemas.every((schema) => accepts(schema, without(object, [name]))),
    )
  );
}
