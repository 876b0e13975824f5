import { loadFreshModule } from "@docusaurus/utils";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { SCHEMA_TABLE } from "./write-table.ts";

export type Format = typeof import("../../reference/format/index.ts");

let loaded: { stamp: number; format: Promise<Format> } | undefined;

/** The format library with today's schemas, which change while `npm run dev` runs. */
export function loadFormat(): Promise<Format> {
  const stamp = statSync(SCHEMA_TABLE).mtimeMs;
  if (loaded?.stamp !== stamp) {
    const format = loadFreshModule(resolve("src/reference/format/index.ts"));
    loaded = { stamp, format: format as Promise<Format> };
  }
  return loaded.format;
}
