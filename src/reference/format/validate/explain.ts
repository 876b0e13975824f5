// Finds the mistakes in a value that its schema has rejected. Each part of the
// value is visited once, together with all the schemas that apply to it.
import { isObject, type JsonObject } from "../objects.ts";
import type { Problem } from "../problem.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { accepts } from "./accepts.ts";
import { applicable, definition, type Applicable } from "./applicable.ts";
import {
  firstComplaint,
  wrongLength,
  wrongType,
  type Complaint,
} from "./assertions.ts";
import {
  combination,
  foreignObject,
  missingFields,
  unknownField,
} from "./fields.ts";
import { foreignMark, repair } from "./repair.ts";
import { fieldSchemas, survey } from "./survey.ts";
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
  if (complaint) complain(complaint, at, problems);
  else if (Array.isArray(value)) visitList(found, value, at, problems);
  else if (isObject(value)) visitObject(schemas, found, value, at, problems);

  // A keyword that has no wording of its own must still give a problem.
  if (asked && problems.length === before) {
    complain(["schema-mismatch", "does not match its schema"], at, problems);
  }
}

function complain([rule, text]: Complaint, at: ValuePath, problems: Problem[]) {
  problems.push(problemAt(at, rule, `${subject(at)} ${text}`));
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
  if (complaint) complain(complaint, at, problems);

  const items = found.schemas.flatMap((schema) => schema.items ?? []);
  if (items.length === 0) return;
  for (const [index, item] of list.entries()) {
    if (problems.length >= problems.most) return;
    visit(items, item, within(at, index), problems);
  }
}

function visitObject(
  schemas: Schema[],
  found: Applicable,
  object: JsonObject,
  at: ValuePath,
  problems: Problems,
): void {
  const given = survey(object, found);
  const foreign = foreignObject(given, at);
  if (foreign) {
    problems.push(foreign);
    return;
  }
  const mended = repair(schemas, given, at);
  const { after, written } = mended;
  for (const problem of mended.problems) problems.push(problem);
  const mark = foreignMark(after);
  if (mark !== undefined) {
    const place = within(at, written.get(mark) ?? mark);
    visit(fieldSchemas(after.found, mark), after.object[mark], place, problems);
    return;
  }
  problems.push(...missingFields(after, at));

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

  const problem = combination(after, faulty, at);
  if (problem) problems.push(problem);
}
