import MiniSearch from "minisearch";
import {
  indexOptions,
  LAYOUT,
  type Entry,
  type IndexFile,
} from "../../components/Search/entries.ts";
import { stemOf, termsOf, wordsOf } from "../../components/Search/words.ts";
import type { Page } from "./pages.ts";

export function indexFileOf(pages: Page[]): IndexFile {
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
function anchorOf({ kind, url, title }: Entry): string {
  const id = decodeURIComponent(url.split("#")[1] ?? "");
  if (kind !== "section" || id.startsWith("schema-")) return "";
  const said = wordsOf(title).flatMap(termsOf);
  return wordsOf(id)
    .filter((word) => !said.includes(stemOf(word)))
    .join(" ");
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
        url: `${url}#${encodeURI(id)}`,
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
