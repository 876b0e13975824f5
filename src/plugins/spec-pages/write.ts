import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { LATEST_VERSION } from "../../reference/format/versions.ts";
import { filesIn } from "../files-in.ts";
import {
  GENERATED,
  GENERATED_STATIC,
  writeIfChanged,
} from "../generated-files.ts";
import { withOrigin } from "../mdx/origin.ts";
import type { Format } from "../schemas/load-format.ts";
import { readSchemas } from "../schemas/read-schemas.ts";
import { differencesOf } from "./differences.ts";
import type { Drafts } from "./drafts.ts";
import { pageOf } from "./page.ts";
import { referencesOf, type Keywords } from "./schema.ts";

const PREFIX = "ethdebug/format/";

export const PAGES = `${GENERATED}/spec`;

/** Writes all that comes of the schemas: pages, their differences and downloads. */
export function writeSpec(format: Format): void {
  const drafts = format.VERSIONS.map((version) => {
    const entries = Object.entries(format.schemasOf(version)).map(
      ([name, schema]) =>
        [name.replace(PREFIX, ""), schema as Keywords] as const,
    );
    return { version, catalog: new Map(entries) };
  });
  writePages("spec", PAGES, drafts.slice(0, -1));
  writeIfChanged(`${GENERATED}/differences.mdx`, differencesOf(drafts));
  writeDownloads(drafts, format);
}

/** Writes a page for each schema in `from`, and for each piece of prose that has no schema. */
export function writePages(
  from: string,
  to: string,
  earlier: Drafts = [],
): void {
  const sources = readSchemas(from);
  const catalog = new Map(
    sources.map(({ name, schema }) => [name, schema as Keywords]),
  );
  const drafts = [...earlier, { version: LATEST_VERSION, catalog }];
  const references = new Map(
    sources.map(({ name }) => [name, referencesOf(name, catalog)]),
  );
  const prose = new Map(
    filesIn(from, ".mdx").map((path) => {
      const file = join(from, path);
      return [path, { file, text: readFileSync(file, "utf8") }];
    }),
  );

  const pages = new Map<string, string>();
  for (const [path, { file, text }] of prose) pages.set(path, copy(file, text));
  for (const source of sources) {
    const path = `${source.name}.mdx`;
    const users = [...catalog.keys()].filter((name) =>
      references.get(name)!.includes(source.name),
    );
    pages.set(path, pageOf({ source, prose: prose.get(path), drafts, users }));
  }
  mirror(to, ".mdx", pages);
}

/** Writes each version's schemas in its own folder, and the latest's at the top too. */
function writeDownloads(drafts: Drafts, { bundleSchema }: Format): void {
  const files = new Map<string, string>();
  for (const { version, catalog } of drafts) {
    for (const name of catalog.keys()) {
      const bundle = bundleSchema(PREFIX + name, { version });
      const text = `${JSON.stringify(bundle, null, 2)}\n`;
      files.set(`${version}/${name}.json`, text);
      if (version === LATEST_VERSION) files.set(`${name}.json`, text);
    }
  }
  mirror(`${GENERATED_STATIC}/schemas`, ".json", files);
}

function copy(file: string, text: string): string {
  const frontMatter = /^---\r?\n[^]*?\n---\r?\n/.exec(text)?.[0] ?? "";
  const line = frontMatter.split("\n").length;
  const body = text.slice(frontMatter.length);
  // Docusaurus takes a heading for the title only if nothing stands before it.
  const title = /^\s*# .*\n/.exec(body)?.[0] ?? "";
  const start = line + title.split("\n").length - 1;
  return `${frontMatter}${title}\n${withOrigin(file, start, body.slice(title.length))}`;
}

/** Makes a folder hold these files and no others of their kind. */
function mirror(
  folder: string,
  kind: string,
  files: Map<string, string>,
): void {
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of files) writeIfChanged(join(folder, path), text);
  for (const path of filesIn(folder, kind)) {
    if (!files.has(path)) rmSync(join(folder, path));
  }
}
