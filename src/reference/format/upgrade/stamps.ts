import type { Document } from "../check/documents.ts";
import type { Part } from "../check/part.ts";
import type { Version } from "../versions.ts";
import type { Edit } from "./edits.ts";
import type { Locator } from "./places.ts";

const STAMPED = ["info", "info/resources", "program"];

/** The `version` of a document's stamp, and of any that the programs in an info have. */
export function versionsIn({ schema, root }: Document): Part[] {
  const owners = STAMPED.includes(schema)
    ? [root, ...root.items("programs")]
    : [];
  const stamps =
    schema === "data/stamp"
      ? [root]
      : owners.map((owner) => owner.get("ethdebug"));
  return stamps
    .flatMap((stamp) => stamp?.get("version") ?? [])
    .filter(({ text }) => text !== undefined);
}

/** A program in an info is not a document of its own, and so gets no stamp. */
export function lacksStamp({ schema, root }: Document): boolean {
  return (
    STAMPED.includes(schema) && root.names().length > 0 && !root.has("ethdebug")
  );
}

/** Replaces a version, inside any quotes. */
export function renewStamp(
  version: Part,
  renewed: Version,
  text: string,
  places: Locator,
): Edit | undefined {
  const old = version.text!;
  const { from, to } = places.locate(version.path);
  const at = text.slice(from, to).indexOf(old);
  if (at < 0) return undefined;
  return {
    from: from + at,
    to: from + at + old.length,
    insert: renewed,
  };
}

/** Gives a document a stamp as its first field, laid out like the field after it. */
export function addStamp(
  { schema, root }: Document,
  version: Version,
  text: string,
  places: Locator,
): Edit | undefined {
  const { from } = places.locate(root.path);
  const name = `ethdebug/format/${schema}`;
  // An alias has no fields of its own to add to.
  if (text[from] === "*") return undefined;
  if (text[from] !== "{")
    return { from, to: from, insert: blockStamp(name, version, text, from) };

  const gap = /\s*/y;
  gap.lastIndex = from + 1;
  const [space] = gap.exec(text)!;
  const stamp = `"ethdebug": { "schema": "${name}", "version": "${version}" },`;
  const insert = space ? space + stamp : stamp.replaceAll(" ", "");
  return { from: from + 1, to: from + 1, insert };
}

function blockStamp(
  name: string,
  version: Version,
  text: string,
  from: number,
): string {
  const indent = " ".repeat(from - text.lastIndexOf("\n", from) - 1);
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const lines = ["ethdebug:", `  schema: ${name}`, `  version: ${version}`, ""];
  return lines.join(lineEnd + indent);
}
