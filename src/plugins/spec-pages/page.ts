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
import { examplesOf } from "./examples.ts";
import { rootOf, type Catalog } from "./schema.ts";
import { shapeOf } from "./shape.ts";
import { fieldsOf, heading, structureOf } from "./structure.ts";

export interface PageSources {
  source: SchemaFile;
  prose?: { file: string; text: string };
  catalog: Catalog;
  /** The names of the schemas that refer to this one. */
  users: string[];
}

/** The MDX of a schema's page. */
export function pageOf({ source, prose, catalog, users }: PageSources): string {
  const { name, file } = source;
  const root = rootOf(name, catalog);
  const shape = shapeOf(root);
  const anchors = new Anchors(fieldsOf(shape));
  const { description = "" } = root.schema;
  const descriptionLine = source.text
    .split("\n")
    .findIndex((line) => line.startsWith("description:"));
  const page = blocks(
    frontMatterOf(name, description),
    `import * as Schema from "@site/src/components/site/SchemaPage/index.tsx";`,
    element("Schema.Identity", { name }),
    withOrigin(file, descriptionLine + 2, anchors.avoidIn(toMdx(description))),
    prose && withOrigin(prose.file, 1, anchors.avoidIn(prose.text.trimEnd())),
    structureOf(root, shape, anchors),
    examplesSection(source),
    usersSection(users, catalog),
    heading(2, "Source", "schema-source"),
    element("Schema.Source", { name }, fence("yaml", source.text)),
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

function examplesSection(source: SchemaFile): string {
  const fences = examplesOf(source).map(({ text, line, title, state }) => {
    const meta = writeAttributes({ schema: source.name, title, state });
    // The fence stands in for the line above the example.
    return withOrigin(source.file, line - 1, fence(`yaml ${meta}`, text));
  });
  if (fences.length === 0) return "";
  return blocks(heading(2, "Examples", "schema-examples"), ...fences);
}

function usersSection(users: string[], catalog: Catalog): string {
  const items = users.map(
    (user) =>
      `- ${link(user)}: ${toMdx(summaryOf(catalog.get(user)!.description))}`,
  );
  return blocks(
    heading(2, "Used by", "schema-used-by"),
    items.join("\n") || "No other schema refers to this one.",
  );
}
