import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";
import { attribute, findAll, textOf } from "./html.ts";
import { sectionsOf, type PageLink, type PageSection } from "./sections.ts";

export interface BuiltPage {
  /** With the base URL. */
  url: string;
  /** Without it, and with no slash at either end. */
  path: string;
  title: string;
  description: string;
  /** The categories above it in its sidebar. */
  trail: string[];
  /** The name of the schema that the page presents, if it presents one. */
  schema?: string;
  sections: PageSection[];
  links: PageLink[];
}

export function readPages(
  folder: string,
  urls: string[],
  baseUrl: string,
): BuiltPage[] {
  return urls
    .filter((url) => !url.endsWith("/404.html"))
    .sort()
    .map((url) => {
      const path = url.slice(baseUrl.length).replace(/\/$/, "");
      const html = readFileSync(join(folder, path, "index.html"), "utf8");
      return { url, path, ...parsePage(html, url) };
    });
}

export function parsePage(
  html: string,
  url: string,
): Omit<BuiltPage, "url" | "path"> {
  // Navigation is much of each file, and is not worth parsing.
  const head = parse(html.slice(0, html.indexOf("<body")));
  const [main] = findAll(
    parse(/<main\b[^]*<\/main>/.exec(html)?.[0] ?? ""),
    "main",
  );
  if (!main) throw new Error(`${url} has no <main>, so search cannot read it.`);

  const meta = findAll(head, "meta").find(
    (each) => attribute(each, "name") === "description",
  );
  const crumbs = findAll(main, "nav").find(
    (nav) => attribute(nav, "aria-label") === "Breadcrumbs",
  );
  const title = textOf(findAll(main, "h1")[0] ?? findAll(head, "title")[0]);
  const content = sectionsOf(main);
  const isSchema =
    content.sections.some(({ id }) => id.startsWith("schema-")) &&
    url.endsWith(`/spec/${title}/`);
  return {
    title,
    description: (meta && attribute(meta, "content")) ?? "",
    trail: crumbs ? findAll(crumbs, "li").slice(1, -1).map(textOf) : [],
    schema: isSchema ? title : undefined,
    ...content,
  };
}
