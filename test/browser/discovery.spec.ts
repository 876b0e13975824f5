// What the build publishes about its pages: the sitemap, descriptions, llms.txt and the search index.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { IndexFile } from "../../src/models/search/index-file.ts";
import { expect, test } from "./support/test.ts";

const SITE = (process.env.SITE_URL ?? "http://localhost:3000").replace(
  /\/$/,
  "",
);

const read = (path: string): string => readFileSync(`build/${path}`, "utf8");
const bare = (path: string): string => path.replace(/\/$/, "");
const filesIn = (folder: string): string[] =>
  readdirSync(`build/${folder}`, { recursive: true, encoding: "utf8" }).map(
    (path) => `/${path.replaceAll("\\", "/")}`,
  );
const routes = (): string[] =>
  filesIn("")
    .filter((path) => path.endsWith("/index.html"))
    .map((path) => path.replace("/index.html", ""));

test("the sitemap lists every route, and no other", () => {
  const listed = [...read("sitemap.xml").matchAll(/<loc>(.*?)</g)];
  expect(listed.map(([, url]) => bare(url)).sort()).toEqual(
    routes()
      .map((route) => SITE + route)
      .sort(),
  );
});

test("every page has a description of its own, in whole sentences", async ({
  page,
}) => {
  const owners = new Map<string, string>();
  for (const route of routes()) {
    const description = await page.evaluate(
      (head) =>
        new DOMParser()
          .parseFromString(head, "text/html")
          .querySelector("meta[name=description]")
          ?.getAttribute("content") ?? "",
      read(`${route}/index.html`).split("<body")[0],
    );
    expect.soft(description, route).toMatch(/^(\S+ ){3,}\S+[.?]$/);
    expect.soft(description, route).not.toMatch(/`|\]\(|\{\/\*/);
    expect.soft(description.length, route).toBeLessThan(300);
    expect.soft(owners.get(description), route).toBeUndefined();
    owners.set(description, route);
  }
});

test("llms.txt links every page, schema and file of vectors", async ({
  request,
}) => {
  const text = await (await request.get("/llms.txt")).text();
  expect(text).toMatch(/^# ethdebug handbook\n\n> /);
  expect(text).toContain("[ethdebug working group](");
  const paths = [...text.matchAll(/\]\((.*?)\)/g)]
    .filter(([, url]) => url.startsWith(SITE))
    .map(([, url]) => bare(url.slice(SITE.length)));
  // It lists the latest version's schemas, and each version's vectors.
  const downloads = filesIn("").filter((path) =>
    /^\/(schemas\/\D|conformance\/\d).*\.json$/.test(path),
  );
  expect(paths.sort()).toEqual([...routes(), ...downloads].sort());
});

test("the search index has every schema, and leads only to places that exist", () => {
  const { entries }: IndexFile = JSON.parse(read("search-index.json"));
  const schemas = entries.filter(({ kind }) => kind === "schema");
  expect(schemas.map(({ title }) => `/${title}.json`).sort()).toEqual(
    filesIn("schemas")
      .filter((path) => /^\/\D.*\.json$/.test(path))
      .sort(),
  );
  const missing = entries.filter(({ url }) => {
    const [route, id] = decodeURI(url).split("#");
    if (!existsSync(`build/${route}/index.html`)) return true;
    const html = read(`${route}/index.html`);
    return (
      id &&
      ![`id="${id}"`, `id=${id} `, `id=${id}>`].some((form) =>
        html.includes(form),
      )
    );
  });
  expect(missing.map(({ url }) => url)).toEqual([]);
});
