// One slip can break several keywords: a misspelt field is both unknown and
// missing. So we guess the slip, undo it, and judge what is left.
import { intendedName } from "../nearest.ts";
import { has, type JsonObject } from "../objects.ts";
import type { Problem } from "../problem.ts";
import { proposalOf } from "../proposed-kinds.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { code, series, shown } from "../wording.ts";
import { accepts } from "./accepts.ts";
import { applicable, marks, type Applicable } from "./applicable.ts";
import { intendedValue } from "./assertions.ts";
import {
  acceptsName,
  declaredNames,
  faultCount,
  fieldSchemas,
  markerNames,
  survey,
  type Survey,
} from "./survey.ts";
import { problemAt, within, type ValuePath } from "./value-path.ts";

export interface Repair {
  /** The object as it was probably meant. */
  after: Survey;
  problems: Problem[];
  /** For each renamed field, its name in the document. */
  written: Map<string, string>;
}

export function repair(
  schemas: Schema[],
  before: Survey,
  at: ValuePath,
): Repair {
  const result: Repair = { after: before, problems: [], written: new Map() };
  // Mending the field that picks the form can bring more misspellings to light.
  while (faultCount(result.after) > 0 && respell(schemas, result, at));
  relabel(schemas, result, at);
  separate(schemas, result, at);
  rewrap(schemas, result, at);
  substitute(schemas, result, at);
  return result;
}

const resurvey = (schemas: Schema[], object: JsonObject): Survey =>
  survey(object, applicable(schemas, object));

/** Renames misspelt fields, and says whether that helped. */
function respell(schemas: Schema[], result: Repair, at: ValuePath): boolean {
  const before = result.after;
  const renames = misspellings(before);
  if (renames.size === 0) return false;
  const renamed = Object.entries(before.object).map(([name, value]) => [
    renames.get(name) ?? name,
    value,
  ]);
  const after = resurvey(schemas, Object.fromEntries(renamed));
  for (const meant of renames.values()) {
    if (after.unknown.has(meant) || result.written.has(meant)) return false;
  }

  for (const [name, meant] of renames) {
    result.written.set(meant, name);
    result.problems.push(misspelt(name, meant, before.object[name], at));
  }
  result.after = after;
  return true;
}

/** Each field that looks like a slip, with the absent name that was meant. */
function misspellings(before: Survey): Map<string, string> {
  const { object, found, missing, unknown } = before;
  const declared = declaredNames(found);
  const markers = markerNames(found);
  const taken = new Set(Object.keys(object));
  const renames = new Map<string, string>();

  for (const name of Object.keys(object)) {
    if (declared.includes(name) || markers.includes(name)) continue;
    // An open object may have extra fields; suspect one only if a field is lacking.
    const wanted = unknown.has(name)
      ? [...declared, ...markers]
      : [...missing, ...(before.formless || missing.length ? markers : [])];
    const absent = wanted.filter((other) => !taken.has(other));
    const meant = asOperator(name, before) ?? intendedName(name, absent);
    if (meant === undefined || taken.has(meant)) continue;
    taken.add(meant);
    renames.set(name, meant);
  }
  return renames;
}

/** The operator that a refused name becomes when it starts with `~`. */
function asOperator(name: string, { found }: Survey): string | undefined {
  const operator = `~${name.replace(/^[$.]/, "")}`;
  const helps = !acceptsName(found, name) && acceptsName(found, operator);
  return helps ? operator : undefined;
}

function misspelt(
  name: string,
  meant: string,
  operand: unknown,
  at: ValuePath,
): Problem {
  const place = within(at, name);
  if (meant.startsWith("~") && name === `$${meant.slice(1)}`) {
    // `$this` is now an ordinary name, so nothing else would point it out.
    const also = operand === "$this" ? ", and `$this` became `~this`" : "";
    const message = `${code(name)} became ${code(meant)} in draft.2${also}`;
    return problemAt(place, "old-spelling", message);
  }
  const message = `unknown field ${code(name)}: did you mean ${code(meant)}?`;
  return problemAt(place, "unknown-field", message);
}

/** Mends the fields of one form under the name of another, as in a wrong `location`. */
function relabel(schemas: Schema[], result: Repair, at: ValuePath): void {
  const { object, found, missing, unknown } = result.after;
  if (missing.length === 0 || unknown.size === 0) return;
  for (const [name, value] of found.unmet.flatMap(marks)) {
    if (typeof value !== "string" || !has(object, name)) continue;
    const after = resurvey(schemas, { ...object, [name]: value });
    if (faultCount(after) > 0) continue;
    const needs = series(missing.map(code), "and");
    const message = `${code(name)} is ${shown(object[name])}, which needs ${needs} and has no ${someOf(unknown)}`;
    const place = within(at, result.written.get(name) ?? name);
    result.problems.push(problemAt(place, "wrong-value", message));
    result.after = after;
    return;
  }
}

/** Mends two forms in one object, as in a type that also has an `id`. */
function separate(schemas: Schema[], result: Repair, at: ValuePath): void {
  const { object, found, unknown } = result.after;
  if (unknown.size === 0) return;
  for (const [name] of found.met.flatMap(marks)) {
    if (unknown.has(name)) continue;
    const { [name]: _marker, ...rest } = object;
    const after = resurvey(schemas, rest);
    if (faultCount(after) > 0) continue;
    const message = `${code(name)} cannot be used together with ${someOf(unknown)}`;
    result.problems.push(problemAt(at, "conflicting-fields", message));
    result.after = after;
    return;
  }
}

/** Mends a value that stands in place of its wrapper, as in a bare pointer for `{pointer}`. */
function rewrap(schemas: Schema[], result: Repair, at: ValuePath): void {
  const { object, found, missing, unknown } = result.after;
  if (unknown.size === 0) return;
  const entries = Object.entries(object);
  const inner = Object.fromEntries(entries.filter(([key]) => unknown.has(key)));
  const outer = Object.fromEntries(
    entries.filter(([key]) => !unknown.has(key)),
  );
  const home = missing.find((name) => fits(found, name, inner));
  if (home === undefined) return;
  const noun = missing.length > 1 ? "fields" : "field";
  const strays = series([...unknown].slice(0, 4).map(code), "and");
  const message = `missing ${noun} ${series(missing.map(code), "and")}: put ${strays} inside ${code(home)}`;
  result.problems.push(problemAt(at, "missing-field", message));
  const after = resurvey(schemas, { ...outer, [home]: inner });
  result.after = { ...after, missing: [] };
}

/** Mends one field that stands in for another, as in `end` for `length`. */
function substitute(schemas: Schema[], result: Repair, at: ValuePath): void {
  const { object, found, missing, unknown } = result.after;
  if (missing.length !== 1 || unknown.size !== 1) return;
  const [[wanted], [name]] = [missing, unknown];
  const { [name]: value, ...rest } = object;
  if (!fits(found, wanted, value)) return;
  const message = `${code(name)} cannot take the place of ${code(wanted)}, which is missing`;
  result.problems.push(problemAt(within(at, name), "unknown-field", message));
  result.after = resurvey(schemas, { ...rest, [wanted]: value });
}

function fits(found: Applicable, name: string, value: unknown): boolean {
  const wanted = fieldSchemas(found, name);
  return wanted.length > 0 && wanted.every((schema) => accepts(schema, value));
}

/**
 * The field that says the object is something else altogether, as `kind: uint`
 * does where only a tuple will do. Its other fields belong to that other thing.
 */
export function foreignMark({ object, found }: Survey): string | undefined {
  const foreign = found.schemas
    .flatMap(marks)
    .find(
      ([name, wanted]) =>
        typeof wanted === "string" &&
        typeof object[name] === "string" &&
        object[name] !== wanted &&
        !intendedValue(object[name], [wanted]),
    );
  return foreign?.[0];
}

const someOf = (names: Set<string>): string =>
  series([...names].slice(0, 3).map(code), "or");

/**
 * Explains fields that are required only because a value such as `kind` is none
 * of the known ones, since a wrong value is the likelier mistake.
 */
export function unknownValue(
  { object, found, missing }: Survey,
  at: ValuePath,
): Problem | undefined {
  for (const { properties = {} } of found.met) {
    for (const [name, schema] of Object.entries(properties)) {
      const known = ((schema as Keywords).not as Keywords | undefined)?.enum;
      if (!known) continue;
      const proposal = proposalOf(object[name]);
      if (proposal)
        return problemAt(within(at, name), "proposed-kind", proposal);
      const meant = intendedValue(object[name], known);
      const opening = `${shown(object[name])} is not a known ${code(name)}`;
      const needs = `needs ${series(missing.map(code), "and")}`;
      if (!meant)
        return problemAt(at, "missing-field", `${opening}, so it ${needs}`);
      const message = `${opening}: did you mean ${shown(meant)}? One of your own ${needs}`;
      return problemAt(within(at, name), "wrong-value", message);
    }
  }
  return undefined;
}
