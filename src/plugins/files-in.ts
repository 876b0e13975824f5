import { readdirSync } from "node:fs";
import { join } from "node:path";

/** What we build or install, and what file managers and editors leave behind. */
const SKIPPED = /^(\..*|Thumbs\.db|desktop\.ini|node_modules|build|dist)$/;

/**
 * The files that people wrote under a folder, sorted, as paths from that folder
 * with `/` on every system.
 */
export function filesIn(folder: string, ending = ""): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SKIPPED.test(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map(
            (path) => `${entry.name}/${path}`,
          )
        : [entry.name],
    )
    .filter((path) => path.endsWith(ending))
    .sort();
}
