// Fields that are right in themselves, but at the wrong level: a wrapper too few
// or too many, or a line of YAML that is indented wrongly.
import { has, isObject, without, type JsonObject } from "../objects.ts";
import type { Keywords } from "../subschemas.ts";
import { code, series } from "../wording.ts";
import { accepts } from "./accepts.ts";
import { applicable, inherited } from "./applicable.ts";
import {
  declaredNames,
  faultCount,
  fieldSchemas,
  fits,
  markerNames,
  strayNames,
  survey,
  type Guess,
  type Survey,
} from "./survey.ts";
import { problemAt, within } from "./value-path.ts";

/** No form has more fields than this, so a guess never has many to try. */
const MOST_FIELDS = 12;

export const isSmall = (object: JsonObject): boolean =>
  Object.keys(object).length <= MOST_FIELDS;

export const missingWords = (names: string[]): string =>
  `missing ${names.length > 1 ? "fields" : "field"} ${series(names.map(code), "and")}`;

/** A wrapper too many, as in `{pointer}` where the pointer itself belongs. */
export const unwrap: Guess = (before, place) => {
  const [[name, inner] = [], ...others] = Object.entries(before.object);
  if (name === undefined || others.length > 0 || !isObject(inner)) return;
  // Only the name of the thing itself is a wrapper: a lone `in` more likely lacks its `define`.
  const names = before.found.schemas.flatMap(
    ({ $id }) => $id?.split("/") ?? [],
  );
  if (!names.includes(name) || strayNames(before).length === 0) return;
  if (!before.schemas.every((schema) => accepts(schema, inner))) return;
  const message = `${code(name)} does not belong here: write its value without ${code(name)} around it`;
  return {
    problem: problemAt(place(name), "unknown-field", message),
    after: survey(before.schemas, inner),
  };
};

/** A wrapper too few, as in a bare pointer for `{pointer}`. */
export const rewrap: Guess = (before, place) => {
  const { object, found, missing, unknown, formless } = before;
  const names = missing.length || formless ? strayNames(before) : [...unknown];
  if (names.length === 0 || !isSmall(object)) return;
  const outer = without(object, names);
  const inner = without(object, Object.keys(outer));
  const wrapIn = (home: string): Survey => {
    const isList = contentsOf(before, home).some(({ items }) => items);
    return survey(before.schemas, {
      ...outer,
      [home]: isList ? [inner] : inner,
    });
  };

  const needed = missing.find((name) => fits(found, name, inner));
  const others = new Set([...declaredNames(found), ...markerNames(found)]);
  const homes = needed
    ? [needed]
    : [...others].filter(
        (name) => !has(object, name) && isHome(wrapIn(name), name, names),
      );
  if (homes.length !== 1) return;

  const [home] = homes;
  const after = wrapIn(home);
  const strays = series(names.slice(0, 4).map(code), "and");
  const where = Array.isArray(after.object[home]) ? "an item of " : "";
  const message = `${missingWords(needed ? missing : homes)}: put ${strays} inside ${where}${code(home)}`;
  return {
    problem: problemAt(place(), "missing-field", message),
    after: { ...after, missing: [] },
  };
};

/** What a field would have to satisfy, if the object had it. */
export function contentsOf(
  { schemas, object }: Survey,
  name: string,
): Keywords[] {
  const found = applicable(schemas, { ...object, [name]: {} });
  return inherited(fieldSchemas(found, name));
}

/** Whether an object is sound, and its field `home` has a meaning for these names. */
function isHome(after: Survey, home: string, names: string[]): boolean {
  const { object, found } = after;
  if (faultCount(after) > 0 || !fits(found, home, object[home])) return false;
  const wanted = fieldSchemas(found, home);
  const items = inherited(wanted).flatMap((schema) => schema.items ?? []);
  const [inner] = [object[home]].flat();
  const declared = declaredNames(applicable([...wanted, ...items], inner));
  return names.every((name) => declared.includes(name));
}

/** The fields that hold objects. */
const childrenOf = ({ object, unknown }: Survey): [string, JsonObject][] =>
  Object.entries(object).filter(
    (field): field is [string, JsonObject] =>
      isObject(field[1]) && !unknown.has(field[0]),
  );

/** Fields that stand beside the object that they belong in. */
export const indent: Guess = (before, place) => {
  const { object, unknown } = before;
  if (unknown.size === 0 || !isSmall(object)) return;
  const names = [...unknown];
  const outer = without(object, names);
  const inner = without(object, Object.keys(outer));
  const options = childrenOf(before)
    .filter(([, child]) => !names.some((name) => has(child, name)))
    .map(([home, child]): [string, Survey] => [
      home,
      survey(before.schemas, { ...outer, [home]: { ...child, ...inner } }),
    ])
    .filter(([home, after]) => isHome(after, home, names));
  if (options.length !== 1) return;

  const [[home, after]] = options;
  const [verb, it] = names.length > 1 ? ["are", "them"] : ["is", "it"];
  const message = `${series(names.map(code), "and")} ${verb} not allowed here: move ${it} inside ${code(home)}`;
  return {
    problem: problemAt(place(names[0]), "unknown-field", message),
    after,
  };
};

/** A field that is missing here because it stands inside one of the others. */
export const outdent: Guess = (before, place) => {
  const { object, found, missing } = before;
  if (missing.length !== 1 || !isSmall(object)) return;
  const [name] = missing;
  for (const [home, child] of childrenOf(before)) {
    if (!has(child, name) || fits(found, home, child)) continue;
    const rest = without(child, [name]);
    if (!fits(found, home, rest) || !fits(found, name, child[name])) continue;
    const message = `${code(name)} is one level too deep: move it out of ${code(home)}`;
    return {
      problem: problemAt(within(place(home), name), "missing-field", message),
      after: survey(before.schemas, {
        ...object,
        [home]: rest,
        [name]: child[name],
      }),
    };
  }
};
