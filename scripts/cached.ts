import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeIfChanged } from "../src/plugins/shared/write-if-changed.ts";

/**
 * Writes a generated file unless its inputs (files or folders) and the locked
 * dependencies are unchanged. Starting solc alone takes seconds.
 */
export async function generateOnce(
  output: string,
  inputs: string[],
  make: () => Promise<string>,
): Promise<void> {
  const hash = createHash("sha256");
  for (const file of ["package-lock.json", ...inputs].flatMap(filesUnder))
    hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = join(".generated/stamps", `${output}.sha256`);
  if (
    existsSync(output) &&
    existsSync(stamp) &&
    readFileSync(stamp, "utf8") === digest
  )
    return;
  writeIfChanged(output, await make());
  writeIfChanged(stamp, digest);
}

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
