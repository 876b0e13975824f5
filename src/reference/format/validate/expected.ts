// Says in a few words what belongs in a place, for when nothing more exact is known.
import { isObject } from "../objects.ts";
import { originOf, type Keywords, type Schema } from "../subschemas.ts";
import { code, series, shown } from "../wording.ts";
import { definition, inherited } from "./applicable.ts";
import { allowedValues, typeNouns, typesOf } from "./assertions.ts";
import { declaredNames } from "./survey.ts";

const A_TYPE = 'a type, such as `{ "kind": "bool" }`';

/** By where they are written, the schemas whose keywords would tell a reader little. */
const DESCRIPTIONS: Partial<Record<string, string>> = {
  "pointer#": 'a pointer, such as `{ "location": "storage", "slot": 0 }`',
  "pointer/expression#":
    "an expression, such as a whole number, hex in quotes or a variable's name",
  "pointer/expression#/$defs/RegionName": "the `name` of an earlier region",
  "type#": A_TYPE,
  "type/specifier#": `${A_TYPE}, or a reference to one, such as \`{ "id": 1 }\``,
};

const describedAs = (schema: Keywords): string | undefined =>
  DESCRIPTIONS[originOf(schema).uri.replace("schema:ethdebug/format/", "")];

/**
 * Such as "an integer, such as 256". Undefined where anything will do. It leaves
 * out bounds and long lists of values, which differ from draft to draft.
 */
export function expected(schemas: Schema[]): string | undefined {
  const all = inherited(schemas);
  const described = all.map(describedAs).find(Boolean);
  if (described) return described;
  const allowed = all.map(allowedValues).findLast(Boolean);
  if (allowed) {
    const some = series(allowed.slice(0, 3).map(shown), "or");
    return allowed.length > 3 ? `a value such as ${some}` : some;
  }

  const typed = all.find(({ type }) => type !== undefined);
  const branches = all.find(({ anyOf }) => anyOf)?.anyOf?.map(definition);
  if (!typed) return branches && typeNouns(branches);
  const noun = typeNouns([typed]);
  if (typed.type === "integer") return noun + sampleOf(typed);
  if (typesOf(typed).length > 1) return noun;
  return noun + (typed.type === "array" ? itemsOf(all) : fieldsOf(all));
}

/** The value that a field has in the first example of its document. */
function sampleOf(field: Keywords): string {
  const { uri, document } = originOf(field);
  const [example] = document.examples ?? [];
  const value = isObject(example) ? example[uri.split("/").at(-1)!] : undefined;
  return typeof value === "number" ? `, such as ${value}` : "";
}

function itemsOf(all: Keywords[]): string {
  const item = expected(all.flatMap(({ items }) => items ?? []));
  return item ? ` in which each item is ${item}` : "";
}

function fieldsOf(all: Keywords[]): string {
  const required = all.flatMap((schema) => schema.required ?? []);
  if (required.length > 0) return ` with ${series(required.map(code), "and")}`;
  const optional = declaredNames({ schemas: all }).slice(0, 3);
  if (optional.length > 0)
    return ` with fields such as ${series(optional.map(code), "or")}`;
  const members = all.map((s) => s.additionalProperties).filter(isObject);
  const member = expected(members);
  return member ? ` in which each name has ${member}` : "";
}
