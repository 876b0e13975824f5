import { DEFAULT_PARSE_FRONT_MATTER, posixPath } from "@docusaurus/utils";
import { existsSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { findElements, readRequests, type Request } from "./requests.ts";
import { filesUnder, type Site } from "./site.ts";

/** A listing somewhere on the site. */
export interface Entry extends Request {
  page: string;
  /** The page's address, without the base URL. */
  route: string;
}

const ROUTES = { docs: "/docs", spec: "/spec", "src/pages": "/" };

const parsed = new Map<string, { text: string; entries: Promise<Entry[]> }>();

/** Every listing that a name can link to. */
export async function readCatalog(site: Site): Promise<Entry[]> {
  const pages = Object.entries(ROUTES).flatMap(([name, base]) => {
    const folder = join(site.root, name);
    if (!existsSync(folder)) return [];
    site.watchFolder(folder);
    return filesUnder(folder)
      .map((file) => posixPath(relative(folder, file)))
      .filter((path) => path.endsWith(".mdx") && !/(^|\/)_/.test(path))
      .map((path) => entriesOf(site, name, base, path));
  });
  return (await Promise.all(pages)).flat();
}

async function entriesOf(
  site: Site,
  folder: string,
  base: string,
  path: string,
): Promise<Entry[]> {
  const page = `${folder}/${path}`;
  const file = join(site.root, page);
  site.watchFile(file);
  const text = readFileSync(file, "utf8");
  if (!text.includes("<CodeListing")) return [];

  if (parsed.get(file)?.text !== text) {
    // A faulty page is reported once, when it is compiled itself.
    const entries = parsePage(page, base, path, text).catch(() => []);
    parsed.set(file, { text, entries });
  }
  return parsed.get(file)!.entries;
}

async function parsePage(
  page: string,
  base: string,
  path: string,
  text: string,
): Promise<Entry[]> {
  const { frontMatter, content } = await DEFAULT_PARSE_FRONT_MATTER({
    filePath: page,
    fileContent: text,
  });
  if (frontMatter.draft || frontMatter.unlisted) return [];

  const { createProcessor } = await import("@mdx-js/mdx");
  const elements = findElements(createProcessor().parse(content));
  const route = posix.join(base, slugOf(path, frontMatter));
  return readRequests(elements, page).map((request) => ({
    ...request,
    page,
    route,
  }));
}

/** Docusaurus's rules for a page's address. Its link checker holds us to them. */
function slugOf(path: string, { slug, id }: Record<string, unknown>): string {
  const { dir, name } = posix.parse(path);
  const folder = dir.split("/").map(withoutNumber).join("/");
  if (typeof slug === "string") {
    return slug.startsWith("/") ? slug : posix.join("/", folder, slug);
  }
  const indexNames = ["index", "readme", posix.basename(dir).toLowerCase()];
  if (indexNames.includes(name.toLowerCase())) return `${folder}/`;
  return `${folder}/${id ?? withoutNumber(name)}`;
}

const withoutNumber = (name: string): string =>
  name.replace(/^\d+[-_.]+(?=[^-_.\d])/, "");
