import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The project on disk, and a way to say what a result depends on. All paths are absolute. */
export interface Workspace {
  root: string;
  watchFile(file: string): void;
  watchFolder(folder: string): void;
}

const SKIPPED = /^(\.|node_modules$|build$|dist$)/;

/** The files that people wrote under a folder. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SKIPPED.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    })
    .sort();
}
