// One slip can break several keywords: a misspelt field is both unknown and
// missing. So we guess the slip, undo it, and judge what is left.
import { didYouMean, intendedTerm } from "../nearest.ts";
import { has, isObject, without } from "../objects.ts";
import type { Problem } from "../problem.ts";
import { isSynonym } from "../synonyms.ts";
import { code, series, shown } from "../wording.ts";
import { applicable, includes, marks } from "./applicable.ts";
import { firstComplaint, intendedValue } from "./assertions.ts";
import { asOperator } from "./expressions.ts";
import { retype } from "./kinds.ts";
import {
  contentsOf,
  indent,
  isSmall,
  outdent,
  rewrap,
  unwrap,
} from "./misplaced.ts";
import {
  declaredNames,
  faultCount,
  fieldSchemas,
  fits,
  markerNames,
  survey,
  type Guess,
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

export function repair(before: Survey, at: ValuePath): Repair {
  const result: Repair = { after: before, problems: [], written: new Map() };
  // Correcting the field that picks the form can bring more misspellings to light.
  while (faultCount(result.after) > 0 && respell(result, at));
  const place = (name?: string): ValuePath =>
    name === undefined ? at : within(at, result.written.get(name) ?? name);
  const attempt = (guess: Guess): void => {
    const slip = guess(result.after, place);
    if (!slip) return;
    result.problems.push(slip.problem);
    result.after = slip.after;
  };
  attempt(retype);
  for (const guess of [
    relabel,
    separate,
    unwrap,
    indent,
    outdent,
    rewrap,
    substitute,
  ])
    if (faultCount(result.after) > 0) attempt(guess);
  return result;
}

/** Renames misspelt fields, and says whether that helped. */
function respell(result: Repair, at: ValuePath): boolean {
  const before = result.after;
  const renames = misspellings(before);
  if (renames.size === 0) return false;
  const after = renamed(before, renames);
  for (const meant of renames.values()) {
    if (after.unknown.has(meant) || result.written.has(meant)) return false;
  }

  for (const [name, meant] of renames) {
    result.written.set(meant, name);
    result.problems.push(misspelt(before, name, meant, at));
  }
  result.after = after;
  return true;
}

function renamed(before: Survey, renames: Map<string, string>): Survey {
  const fields = Object.entries(before.object).map(([name, value]) => [
    renames.get(name) ?? name,
    value,
  ]);
  return survey(before.schemas, Object.fromEntries(fields));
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
    const meant = asOperator(name, found) ?? intendedTerm(name, absent);
    if (meant === undefined || taken.has(meant)) continue;
    if (isSynonym(name, meant) && !suits(before, name, meant)) continue;
    taken.add(meant);
    renames.set(name, meant);
  }
  return renames;
}

/**
 * A word is taken for a synonym only if its value looks the part, faults further
 * in aside, and if it is not the right word for a field one level down.
 */
function suits(before: Survey, name: string, meant: string): boolean {
  const { object, schemas, found } = before;
  if (meant.startsWith("~")) return true;
  if (!isSmall(object)) return false;
  const below = declaredNames(found).flatMap((home) =>
    contentsOf(before, home),
  );
  if (declaredNames({ schemas: below }).includes(name)) return false;
  const value = object[name];
  const form = declaredNames(found).includes(meant) ? object : {};
  const there = applicable(schemas, { ...form, [meant]: value });
  const wanted = fieldSchemas(there, meant);
  if (firstComplaint(applicable(wanted, value).schemas, value)) return false;
  return !isObject(value) || faultCount(survey(wanted, value)) === 0;
}

function misspelt(
  { object, found }: Survey,
  name: string,
  meant: string,
  at: ValuePath,
): Problem {
  const place = within(at, name);
  if (meant.startsWith("~") && name === `$${meant.slice(1)}`) {
    // `$this` is now an ordinary name, so nothing else would point it out.
    const also = object[name] === "$this" ? ", and `$this` became `~this`" : "";
    const message = `${code(name)} became ${code(meant)} in draft.2${also}`;
    return problemAt(place, "old-spelling", message);
  }
  const isOperator = includes(found.schemas, "pointer/expression");
  const message = `unknown ${isOperator ? "operator" : "field"} ${code(name)}: ${didYouMean(name, meant)}`;
  return problemAt(place, "unknown-field", message);
}

/** The fields of one form under the name of another, as with a wrong `location`. */
const relabel: Guess = (
  { object, schemas, found, missing, unknown },
  place,
) => {
  if (missing.length === 0 || unknown.size === 0) return;
  for (const [name, value] of found.unmet.flatMap(marks)) {
    if (typeof value !== "string" || !has(object, name)) continue;
    const after = survey(schemas, { ...object, [name]: value });
    if (faultCount(after) > 0) continue;
    const needs = series(missing.map(code), "and");
    const message = `${code(name)} is ${shown(object[name])}, which needs ${needs} and has no ${someOf(unknown)}`;
    return { problem: problemAt(place(name), "wrong-value", message), after };
  }
};

/** Two forms in one object, as in a type that also has an `id`. */
const separate: Guess = ({ object, schemas, found, unknown }, place) => {
  if (unknown.size === 0) return;
  for (const [name] of found.met.flatMap(marks)) {
    if (unknown.has(name)) continue;
    const after = survey(schemas, without(object, [name]));
    const rivals = after.found.met.flatMap(marks);
    const isRival = rivals.some(([other]) => unknown.has(other));
    if (after.unknown.size > 0 || after.formless) continue;
    if (after.missing.length > 0 && !isRival) continue;
    const remedy = includes(found.schemas, "pointer/collection")
      ? "give each an object of its own, and nest one in the other"
      : "keep one or the other";
    const message = `${code(name)} cannot be used together with ${someOf(unknown)}: ${remedy}`;
    // What the other form lacks matters only if that is the one that stays.
    return {
      problem: problemAt(place(), "conflicting-fields", message),
      after: { ...after, missing: [] },
    };
  }
};

/** One field that stands in for another, as in `end` for `length`. */
const substitute: Guess = (before, place) => {
  const { object, found, missing, unknown } = before;
  if (missing.length !== 1 || unknown.size !== 1) return;
  const [[wanted], [name]] = [missing, unknown];
  if (!fits(found, wanted, object[name])) return;
  const message = `${code(name)} is not allowed here: give ${code(wanted)} instead`;
  return {
    problem: problemAt(place(name), "unknown-field", message),
    after: renamed(before, new Map([[name, wanted]])),
  };
};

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
