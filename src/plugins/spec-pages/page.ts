import type { Version } from "../../reference/format/versions.ts";
import { writeAttributes } from "../mdx/fence-attributes.ts";
import {
  blocks,
  element,
  fence,
  link,
  plainText,
  summaryOf,
  toMdx,
} from "../mdx/markdown.ts";
import { withOrigin } from "../mdx/origin.ts";
import type { SchemaFile } from "../schemas/read-schemas.ts";
import { Anchors } from "./anchors.ts";
import {
  arrivalOf,
  arrivalOfSchema,
  byVersion,
  linkToVersion,
  shapesOf,
  type Drafts,
} from "./drafts.ts";
import { examplesOf } from "./examples.ts";
import { splitProse, type Prose } from "./prose.ts";
import { rootOf } from "./schema.ts";
import { fieldsOf, heading, structureOf } from "./structure.ts";

export interface PageSources {
  source: SchemaFile;
  prose?: Prose;
  drafts: Drafts;
  /** The names of the schemas that refer to this one. */
  users: string[];
}

/**
 * The MDX of a schema's page, in the order that a reader needs: what it is for,
 * an example that works, the fields, how it works, more examples, and mistakes.
 */
export function pageOf({ source, prose, drafts, users }: PageSources): string {
  const { catalog } = drafts.at(-1)!;
  const { name, file } = source;
  const root = rootOf(name, catalog);
  const shapes = shapesOf(name, drafts);
  const shape = shapes.at(-1)!.value;
  const since = arrivalOfSchema(name, drafts);
  const descriptions = drafts
    .filter(({ catalog }) => catalog.has(name))
    .map(({ version, catalog }) => ({
      version,
      value: toMdx(catalog.get(name)!.description ?? ""),
    }));
  const anchors = new Anchors(fieldsOf(shape));
  const { description = "" } = root.schema;
  const descriptionLine = source.text
    .split("\n")
    .findIndex((line) => line.startsWith("description:"));
  const [first, ...more] = exampleFences(source, drafts);
  const { lesson, mistakes } = splitProse(prose, anchors);
  const page = blocks(
    frontMatterOf(name, description),
    `import * as Schema from "@site/src/components/site/SchemaPage/index.tsx";`,
    element("Schema.Identity", { name }),
    since && arrivalNotice(since),
    withOrigin(
      file,
      descriptionLine + 2,
      anchors.avoidIn(byVersion(descriptions)),
    ),
    first && blocks(heading(2, "Example", "schema-examples"), first),
    structureOf(root, shape, { anchors, shapes }),
    lesson,
    more.length > 0 &&
      blocks(heading(2, "More examples", "schema-more-examples"), ...more),
    mistakes,
    usersSection(users, drafts),
    heading(2, "Source", "schema-source"),
    element("Schema.Source", { name, since }, fence("yaml", source.text)),
  );
  return `${page}\n`;
}

function frontMatterOf(name: string, description: string): string {
  const fields = {
    title: name,
    slug: `/${name}`,
    description: plainText(summaryOf(description)),
  };
  const lines = Object.entries(fields).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}`,
  );
  return ["---", ...lines, "---"].join("\n");
}

function arrivalNotice(version: Version): string {
  const since = linkToVersion(version);
  return blocks(
    element(
      "Before",
      { version },
      `:::warning[Not in this version]\nThis schema came in ${since}, and the page describes it as it is there.\n:::`,
    ),
    element("Since", { version }, `_New in ${since}._`),
  );
}

/** An example that an earlier version lacks is checked by the one that brought it. */
function exampleFences(source: SchemaFile, drafts: Drafts): string[] {
  return examplesOf(source).map(({ text, line, title, state }, index) => {
    const version = arrivalOf(
      drafts.map(({ version, catalog }) => ({
        version,
        value: index < (catalog.get(source.name)?.examples?.length ?? 0),
      })),
    );
    const meta = writeAttributes({
      schema: source.name,
      title,
      state,
      version,
    });
    // The fence stands in for the line above the example.
    return withOrigin(source.file, line - 1, fence(`yaml ${meta}`, text));
  });
}

function usersSection(users: string[], drafts: Drafts): string {
  const items = users.map((user) => {
    const { description } = drafts.at(-1)!.catalog.get(user)!;
    const since = arrivalOfSchema(user, drafts);
    const note = since ? ` _Since ${linkToVersion(since)}._` : "";
    return `- ${link(user)}: ${toMdx(summaryOf(description))}${note}`;
  });
  return blocks(
    heading(2, "Used by", "schema-used-by"),
    items.join("\n") || "No other schema refers to this one.",
  );
}
