import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Leaves an up-to-date file untouched, so that watchers and caches stay quiet. */
export function writeIfChanged(file: string, text: string): void {
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** All that the build writes before Docusaurus runs goes here. */
export const GENERATED = ".generated";

/** The part of it that the site serves as it is. */
export const GENERATED_STATIC = `${GENERATED}/static`;

/** By path. What is not text is written as JSON. */
export type GeneratedFiles = Record<string, string | object>;

export function readGenerated(path: string): string {
  return readFileSync(`${GENERATED}/${path}`, "utf8");
}
