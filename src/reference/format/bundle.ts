import { schemaNamed, type SchemaDocument } from "./schemas.ts";
import type { VersionOption } from "./stamped-version.ts";
import { subschemas } from "./subschemas.ts";

/**
 * A schema as one self-contained document. Every schema that it refers to,
 * directly or not, is embedded under `$defs` with its own `$id`, so references
 * resolve unchanged and a validator has nothing to fetch.
 */
export function bundleSchema(
  name: string,
  { version }: VersionOption = {},
): SchemaDocument {
  const root = schemaNamed(name, version);
  const needed = new Set([root]);
  // A Set's iterator also visits the members added along the way.
  for (const document of needed) {
    for (const [{ $ref }] of subschemas(document)) {
      const id = $ref?.split("#")[0];
      if (id) needed.add(schemaNamed(id, version));
    }
  }
  needed.delete(root);

  const $defs: Record<string, unknown> = { ...(root.$defs as object) };
  for (const document of needed) $defs[document.$id as string] = document;
  return structuredClone(needed.size > 0 ? { ...root, $defs } : root);
}
