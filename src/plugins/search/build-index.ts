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
  const links = linksByPlace(pages);
  const linksTo = (url: string): string[] => [
    ...(links.get(placeOf(url))?.values() ?? []),
  ];
  const entries = pages
    .flatMap(entriesOf)
    .map((entry) => ({ ...entry, links: linksTo(entry.url).length }));
  const topics = new Map(
    pages.map(({ url, trail, description }) => [
      url,
      `${trail.at(-1) ?? ""} ${description}`,
    ]),
  );
  const engine = new MiniSearch(indexOptions);
  engine.addAll(
    entries.map((entry, id) => ({
      ...entry,
      id,
      anchor: anchorOf(entry),
      topic:
        entry.kind === "section" ? topics.get(entry.url.split("#")[0]) : "",
      linkText: newWords(linksTo(entry.url).join(" "), entry.title),
    })),
  );
  return { layout: LAYOUT, entries, index: engine.toJSON() };
}

/** An author who sets a heading's id often says the same in other words. */
function anchorOf({ kind, url, title }: SearchEntry): string {
  const id = decodeURIComponent(url.split("#")[1] ?? "");
  if (kind !== "section" || id.startsWith("schema-")) return "";
  return newWords(id, title);
}

/** The words of a text that a title does not have already, once each. */
function newWords(text: string, title: string): string {
  const said = tokenize(title).flatMap(termsOf);
  return [...new Set(tokenize(text))]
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

/** For each place, what each page that links to it calls it. */
function linksByPlace(pages: BuiltPage[]): Map<string, Map<string, string>> {
  const places = new Map<string, Map<string, string>>();
  for (const { url, links } of pages) {
    for (const { href, text } of links) {
      const from = places.get(placeOf(href)) ?? new Map<string, string>();
      places.set(
        placeOf(href),
        from.set(url, `${from.get(url) ?? ""} ${text}`),
      );
    }
  }
  return places;
}
