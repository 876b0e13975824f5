import MiniSearch from "minisearch";
import {
  indexOptions,
  LAYOUT,
  type Entry,
  type IndexFile,
} from "../../components/Search/entries.ts";
import type { Page } from "./pages.ts";

export function indexFileOf(pages: Page[]): IndexFile {
  const links = countLinks(pages);
  const entries = pages
    .flatMap(entriesOf)
    .map((entry) => ({ ...entry, links: links.get(placeOf(entry.url)) ?? 0 }));
  const engine = new MiniSearch(indexOptions);
  engine.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return { layout: LAYOUT, entries, index: engine.toJSON() };
}

function entriesOf(page: Page): Omit<Entry, "links">[] {
  const { url, title, schema, description, trail } = page;
  const [top, ...rest] = page.sections;
  // A schema's text starts with its id and version, then says its description again.
  const text = schema
    ? top.text.replace(/^schema:\S+? ?Version \S+ /, "")
    : `${description} ${top.text}`.trim();
  const names = schema
    ? [schema, schema.split("/").at(-1)!, `ethdebug/format/${schema}`]
    : [title];
  return [
    {
      kind: schema ? "schema" : "page",
      url,
      title,
      names,
      within: schema ? "ethdebug/format" : trail.join(" › "),
      text,
    },
    ...rest
      .filter(
        (section) => section.text !== "" || !section.id.startsWith("schema-"),
      )
      .map(({ id, ...section }) => ({
        ...section,
        // Every schema has "Fields" and "Examples", which name nothing.
        names: id.startsWith("schema-") ? [] : section.names,
        url: `${url}#${encodeURIComponent(id)}`,
        within: title,
      })),
  ];
}

const placeOf = (href: string): string => href.replace(/\/(?=#|$)/, "");

function countLinks(pages: Page[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { hrefs } of pages) {
    for (const place of new Set(hrefs.map(placeOf)))
      counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  return counts;
}
