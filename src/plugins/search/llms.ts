import type { BuiltPage } from "./pages.ts";

export interface Site {
  title: string;
  tagline: string;
  /** The origin, without the base URL. */
  url: string;
  baseUrl: string;
  formatVersion: string;
  /** The files of vectors, by their paths. */
  vectors: string[];
}

/** A page goes in the first group whose path it is under. */
const GROUPS = [
  ["docs/project", "About this project"],
  ["docs/implementation-guides", "Implementation guides"],
  ["spec", "Specification"],
  ["playground", "Playgrounds"],
  ["conformance", "Conformance"],
];
const FIRST = "Start here";
const SCHEMAS = "Schemas";

function groupOf({ path, schema }: BuiltPage): string {
  if (schema) return SCHEMAS;
  return GROUPS.find(([top]) => `${path}/`.startsWith(`${top}/`))?.[1] ?? FIRST;
}

/** The site's table of contents for language models, laid out as llms.txt asks. */
export function llmsText(site: Site, pages: BuiltPage[]): string {
  const origin = site.url.replace(/\/$/, "");
  const link = (title: string, url: string): string =>
    `[${title.replace(/[[\]]/g, "\\$&")}](${origin}${url})`;

  const groups = new Map<string, string[]>(
    [FIRST, "Specification", SCHEMAS].map((title) => [title, []]),
  );
  const add = (group: string, item: string): void =>
    void groups.set(group, [...(groups.get(group) ?? []), `- ${item}`]);

  for (const page of pages) {
    const { title, url, description, schema } = page;
    const json = schema
      ? ` ${link("JSON Schema", `${site.baseUrl}schemas/${schema}.json`)}`
      : "";
    add(groupOf(page), `${link(title, url)}: ${description}${json}`);
  }
  for (const path of site.vectors)
    add(
      "Conformance",
      `${link(path, site.baseUrl + path)}: Test vectors for other implementations, as JSON.`,
    );

  const blocks = [
    `# ${site.title}`,
    `> ${site.tagline}.`,
    `This is an independent site about ethdebug/format, whose latest version is ${site.formatVersion}. The schemas linked below are of that version, and those of any other are under ${site.baseUrl}schemas/VERSION/. The format is the work of the [ethdebug working group](https://github.com/ethdebug/format).`,
    ...[...groups].map(
      ([title, items]) => `## ${title}\n\n${items.join("\n")}`,
    ),
  ];
  return `${blocks.join("\n\n")}\n`;
}
