import MiniSearch from "minisearch";
import {
  indexOptions,
  LAYOUT,
  type SearchEntry,
  type IndexFile,
} from "../../models/search/index-file.ts";
import { stemOf, termsOf, tokenize } from "../../models/search/terms.ts";
import type { BuiltPage } from "./pages.ts";

export function indexFileOf(pages: BuiltPage[]): IndexFile {
  const links = countLinks(pages);
  const entries = pages
    .flatMap(entriesOf)
    .map((entry) => ({ ...entry, links: links.get(placeOf(entry.url)) ?? 0 }));
  const engine = new MiniSearch(indexOptions);
  engine.addAll(
    entries.map((entry, id) => ({ ...entry, id, anchor: anchorOf(entry) })),
  );
  return { layout: LAYOUT, entries, index: engine.toJSON() };
}

/** An author who sets a heading's id often says the same in other words. */
function anchorOf({ kind, url, title }: SearchEntry): string {
  const id = decodeURIComponent(url.split("#")[1] ?? "");
  if (kind !== "section" || id.startsWith("schema-")) return "";
  const said = tokenize(title).flatMap(termsOf);
  return tokenize(id)
    .filter((word) => !said.includes(stemOf(word)))
    .join(" ");
}

function entriesOf(page: BuiltPage): Omit<SearchEntry, "links">[] {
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
        url: `${url}#${encodeURI(id)}`,
        within: title,
      })),
  ];
}

const placeOf = (href: string): string => href.replace(/\/(?=#|$)/, "");

function countLinks(pages: BuiltPage[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { hrefs } of pages) {
    for (const place of new Set(hrefs.map(placeOf)))
      counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  return counts;
}
