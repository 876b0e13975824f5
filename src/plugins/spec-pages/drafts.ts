// Says in a page where the drafts' schemas differ, and lets it show each draft.
import { draftName, type Version } from "../../reference/format/versions.ts";
import { blocks, element } from "../mdx/markdown.ts";
import { rootOf, type Catalog } from "./schema.ts";
import { shapeOf, type SchemaShape } from "./shape.ts";

/** The schemas of each version, oldest first. */
export type Drafts = readonly { version: Version; catalog: Catalog }[];

/** What one thing is like in each version, oldest first. */
export type History<T> = { version: Version; value: T }[];

/** The versions that have a schema, each with the shape that it has there. */
export function shapesOf(name: string, drafts: Drafts): History<SchemaShape> {
  return drafts
    .filter(({ catalog }) => catalog.has(name))
    .map(({ version, catalog }) => ({
      version,
      value: shapeOf(rootOf(name, catalog)),
    }));
}

/** Only the versions in which the text is new. */
export function changesOf(history: History<string>): History<string> {
  return history.filter(
    ({ value }, index) => index === 0 || value !== history[index - 1].value,
  );
}

/** MDX that shows the text of whichever version the reader has chosen. */
export function byVersion(history: History<string>): string {
  const [first, ...later] = changesOf(history);
  if (later.length === 0) return first.value;
  const { version } = later[0];
  return blocks(
    element("Before", { version }, first.value),
    element("Since", { version }, byVersion(later)),
  );
}

/** The version that brought something, unless the oldest has it already. */
export function arrivalOf(history: History<boolean>): Version | undefined {
  const index = history.findIndex(({ value }) => value);
  return index > 0 ? history[index].version : undefined;
}

export function arrivalOfSchema(
  name: string,
  drafts: Drafts,
): Version | undefined {
  return arrivalOf(
    drafts.map(({ version, catalog }) => ({
      version,
      value: catalog.has(name),
    })),
  );
}

/** A link to what a version changed. */
export function linkToVersion(version: Version): string {
  return `[${draftName(version)}](/spec/differences#${anchorOf(version)})`;
}

export const anchorOf = (version: Version): string =>
  `schemas-${draftName(version).replaceAll(".", "-")}`;
