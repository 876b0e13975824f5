import { earlierDrafts, schemaTable } from "../../../.generated/schemas.mjs";
import { fromJsonPointer } from "./json-pointer.ts";
import { nearestNames } from "./nearest.ts";
import {
  knownVersion,
  LATEST_VERSION,
  VERSIONS,
  type Version,
} from "./versions.ts";

/** A JSON Schema document, draft 2020-12. */
export type SchemaDocument = Record<string, unknown>;

export type SchemaTable = Readonly<Record<string, SchemaDocument>>;

/** Every schema of the latest version by its name, such as `ethdebug/format/pointer`. */
export const schemas: SchemaTable = schemaTable;

/** The names of those schemas, sorted. */
export const schemaNames: readonly string[] = Object.keys(schemas);

const PREFIX = "ethdebug/format/";

const tables = new Map([[LATEST_VERSION, schemas]]);

/** Every schema of one version, by its name. */
export function schemasOf(version: string): SchemaTable {
  const known = knownVersion(version);
  if (!tables.has(known)) tables.set(known, undoNext(known));
  return tables.get(known)!;
}

/** Makes a version's schemas out of the next one's, by `spec/earlier-drafts.yaml`. */
function undoNext(version: Version): SchemaTable {
  const next = VERSIONS[VERSIONS.indexOf(version) + 1];
  const text = JSON.stringify(schemasOf(next));
  const table = JSON.parse(text.replaceAll(`"${next}"`, `"${version}"`));
  const { without, changes } = earlierDrafts[version];
  for (const name of without) delete table[PREFIX + name];
  for (const [name, values] of Object.entries(changes))
    for (const [path, value] of Object.entries(values))
      replaceAt(table[PREFIX + name], fromJsonPointer(path), value);
  return table;
}

function replaceAt(
  holder: SchemaDocument,
  [key, ...rest]: string[],
  value: unknown,
): void {
  if (rest.length > 0) replaceAt(holder[key] as SchemaDocument, rest, value);
  else if (value !== null) holder[key] = value;
  else if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else delete holder[key];
}

/** The schema with this name, which may start with `schema:`. */
export function schemaNamed(
  name: string,
  version: string = LATEST_VERSION,
): SchemaDocument {
  const bare = bareName(name);
  const table = schemasOf(version);
  if (Object.hasOwn(table, bare)) return table[bare];
  const others = VERSIONS.filter((v) => Object.hasOwn(schemasOf(v), bare));
  const help =
    others.length > 0
      ? ` in ${version}. It is in ${others.join(", ")}`
      : `. The nearest names are ${namesLike(bare).join(", ")}`;
  throw new Error(`Unknown schema ${JSON.stringify(name)}${help}.`);
}

/**
 * The same, but the latest version's where this one lacks the schema. A value's
 * stamp may name any version, and must lead to a verdict, not an exception.
 */
export function nearestSchema(name: string, version: Version): SchemaDocument {
  const has = Object.hasOwn(schemasOf(version), bareName(name));
  return schemaNamed(name, has ? version : LATEST_VERSION);
}

const bareName = (name: string): string => String(name).replace(/^schema:/, "");

function namesLike(name: string): string[] {
  const short = name.replace(PREFIX, "");
  const endings = schemaNames.filter((known) => known.endsWith(`/${short}`));
  const nearest = nearestNames(PREFIX + short, schemaNames);
  return [...new Set([...endings, ...nearest])].slice(0, 3);
}
