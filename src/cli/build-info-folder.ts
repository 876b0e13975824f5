import { open, readdir } from "node:fs/promises";
import { basename, join, resolve } from "node:path";

/** Where Hardhat and Foundry write, seen from that folder and from those above it. */
const PLACES = [".", "build-info", "artifacts/build-info", "out/build-info"];

/** Each tool writes one of these near the start of the file. */
const SIGNATURE = /"_format"\s*:\s*"[^"]*build-info|"source_id_to_path"/;

/** A folder that has build-info files stands for them. Any other name stands for itself. */
export async function withFoldersOpened(names: string[]): Promise<string[]> {
  const opened: string[] = [];
  for (const name of names) {
    const files: string[] = [];
    for (const place of name === "-" ? [] : PLACES)
      files.push(...(await buildInfoIn(join(name, place))));
    opened.push(...(files.length > 0 ? files : [name]));
  }
  return opened;
}

async function buildInfoIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(
    () => [],
  );
  const candidates = entries
    .filter((entry) => entry.isFile() || entry.isSymbolicLink())
    .filter(({ name }) => /^[^.].*\.json$/i.test(name))
    .map(({ name }) => join(folder, name))
    .sort();
  if (basename(resolve(folder)) === "build-info") return candidates;
  const files: string[] = [];
  for (const file of candidates)
    if (SIGNATURE.test(await startOf(file).catch(() => ""))) files.push(file);
  return files;
}

async function startOf(file: string): Promise<string> {
  const handle = await open(file);
  try {
    const { buffer } = await handle.read(Buffer.alloc(1024));
    // Without its zeros, UTF-16 reads as ASCII.
    return buffer.toString("latin1").replaceAll("\0", "");
  } finally {
    await handle.close();
  }
}
