import { DEFAULT_PARSE_FRONT_MATTER } from "@docusaurus/utils";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { filesIn } from "../files-in.ts";
import { findElements, readRequests, type ListingRequest } from "./requests.ts";
import type { Workspace } from "./workspace.ts";

/** A listing somewhere on the site. */
export interface CatalogEntry extends ListingRequest {
  page: string;
  /** The page's address, without the base URL. */
  route: string;
}

const ROUTES = { docs: "/docs", spec: "/spec", "src/pages": "/" };

const parsed = new Map<
  string,
  { text: string; entries: Promise<CatalogEntry[]> }
>();

/** Every listing that a name can link to. */
export async function readCatalog(
  workspace: Workspace,
): Promise<CatalogEntry[]> {
  const pages = Object.entries(ROUTES).flatMap(([name, base]) => {
    const folder = join(workspace.root, name);
    if (!existsSync(folder)) return [];
    workspace.watchFolder(folder);
    return filesIn(folder, ".mdx")
      .filter((path) => !/(^|\/)_/.test(path))
      .map((path) => entriesOf(workspace, name, base, path));
  });
  return (await Promise.all(pages)).flat();
}

async function entriesOf(
  workspace: Workspace,
  folder: string,
  base: string,
  path: string,
): Promise<CatalogEntry[]> {
  const page = `${folder}/${path}`;
  const file = join(workspace.root, page);
  workspace.watchFile(file);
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
): Promise<CatalogEntry[]> {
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
