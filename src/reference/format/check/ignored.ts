// Many objects of the format are open: a schema accepts fields that it does not
// describe. So a misspelt optional field is valid, and silently does nothing.
import { didYouMean, intendedName, intendedTerm } from "../nearest.ts";
import { schemaNamed } from "../schemas.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { accepts } from "../validate/accepts.ts";
import { inherited } from "../validate/applicable.ts";
import { code, fieldsHere } from "../wording.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";

/** The fields that a schema describes for one object. */
export type Fields = ReadonlyMap<string, Schema>;

const known = new Map<string, Fields>();

/** `where` is a schema's short name, then the fields that lead to the object, with spaces between. */
export function fieldsOf(where: string): Fields {
  if (!known.has(where)) {
    const [name, ...keys] = where.split(" ");
    let fields = describedBy(schemaNamed(`ethdebug/format/${name}`));
    for (const key of keys) fields = describedBy(fields.get(key)!);
    known.set(where, fields);
  }
  return known.get(where)!;
}

/** For a list, those of its items. */
function describedBy(schema: Schema): Fields {
  const all = inherited([(schema as Keywords).items ?? schema]);
  return new Map(all.flatMap((s) => Object.entries(s.properties ?? {})));
}

/** Warns of each field that is not among `fields`. `what` names the object. */
export function checkIgnored(
  part: Part | undefined,
  fields: Fields,
  what: string,
  { broken }: Setting,
): void {
  // In an object that breaks its schema, a stray field is likely the cause of that.
  if (!part || broken.has(part.value)) return;
  for (const name of part.names()) {
    if (fields.has(name) || name.startsWith("x-")) continue;
    const stray = part.get(name)!;
    const remedy = guess(stray, fields) ?? fieldsHere([...fields.keys()]);
    const message = `${code(name)} is not a field of ${what}, so it is ignored: ${remedy}`;
    stray.report("ignored-field", message);
  }
}

/** A schema that is only one part of an object expects the fields of the other parts. */
export function checkMisspelt(
  part: Part,
  schema: string,
  setting: Setting,
): void {
  const own = fieldsOf(schema);
  const others = part.names().filter((name) => {
    const meant = intendedName(name, own.keys());
    return meant === undefined || part.has(meant);
  });
  const allowed = others.map((name): [string, Schema] => [name, true]);
  checkIgnored(part, new Map([...allowed, ...own]), "this object", setting);
}

function guess(stray: Part, fields: Fields): string | undefined {
  const name = String(stray.key);
  const absent = [...fields.keys()].filter((key) => !stray.parent!.has(key));
  const meant = intendedTerm(name, absent);
  if (meant) return didYouMean(name, meant);
  for (const [home, schema] of fields) {
    const inner = describedBy(schema).get(name);
    const isList = (schema as Keywords).items !== undefined;
    if (inner && !isList && accepts(inner, stray.value))
      return `move it inside ${code(home)}`;
  }
  return undefined;
}
