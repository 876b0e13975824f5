// Finds a test file's imports on disk.
import { realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import {
  isRelative,
  parseRemapping,
  remap,
  remappingLines,
  type Remapping,
} from "../reference/solidity/import-paths.ts";
import type {
  ImportedFile,
  Imports,
} from "../reference/solidity/test-files/imports.ts";
import { readText } from "./files.ts";

/** Far more than solc gets through in reasonable time. */
export const MAX_SOURCE_MEGABYTES = 5;

interface Search {
  /** The paths to try, in order. */
  paths: string[];
  /** The `remappings.txt` that chose them. */
  remappedBy?: string;
}

/** For standard input, the search starts in the current folder. */
export async function importsOnDisk(file: string): Promise<Imports> {
  const given = resolve(file === "-" ? "stdin" : file);
  const test = await realpath(given).catch(() => given);
  // A file is known by its real path, but its neighbours may be beside a link to it.
  const reachedAs = new Map([[test, given]]);
  const pathsOf = (real: string): string[] =>
    unique([real, reachedAs.get(real) ?? real]);

  async function find(written: string, from: string): Promise<ImportedFile> {
    const search = await searchFor(
      written,
      pathsOf(resolve(from)),
      pathsOf(test),
    );
    for (const path of search.paths) {
      if (!(await isFile(path))) continue;
      const real = await realpath(path);
      if (!reachedAs.has(real)) reachedAs.set(real, path);
      return { path: slashed(real), text: await read(real) };
    }
    throw new Error(notFound(search));
  }
  return { path: slashed(test), find };
}

async function searchFor(
  written: string,
  importer: string[],
  test: string[],
): Promise<Search> {
  if (isRelative(written))
    return {
      paths: unique(importer.map((path) => resolve(dirname(path), written))),
    };
  // The project's remappings come before those of a library inside it.
  for (const folder of foldersAbove([...test, ...importer])) {
    const remappedBy = join(folder, "remappings.txt");
    const remappings = await remappingsIn(remappedBy);
    const name = slashed(nameFrom(folder, importer));
    const target = remap(written, name, remappings);
    if (target === undefined) continue;
    const inPackages = foldersAbove([remappedBy]).map((each) =>
      resolve(each, "node_modules", target),
    );
    const paths = unique([resolve(folder, target), ...inPackages]);
    return { paths, remappedBy };
  }
  const paths = foldersAbove([...importer, ...test]).flatMap((folder) => [
    resolve(folder, written),
    resolve(folder, "node_modules", written),
  ]);
  return { paths: unique(paths) };
}

/** A context is written with the path by which the project reaches a file, links and all. */
function nameFrom(folder: string, paths: string[]): string {
  const names = paths.map((path) => relative(folder, path));
  return names.findLast((name) => !isOutside(name)) ?? names[0];
}

async function remappingsIn(file: string): Promise<Remapping[]> {
  if (!(await isFile(file))) return [];
  return remappingLines(await read(file)).flatMap((line, index) => {
    if (line === "") return [];
    const remapping = parseRemapping(line.replace(/\s*=\s*/, "="));
    if (remapping) return [remapping];
    throw new Error(
      `${shownPath(file)}:${index + 1}: a remapping is written prefix=target, or context:prefix=target`,
    );
  });
}

function notFound({ paths, remappedBy }: Search): string {
  const how = remappedBy ? `, following ${shownPath(remappedBy)}` : "";
  const list = paths.map((path) => `\n  ${shownPath(path)}`).join("");
  return `there is no such file. It was looked for here${how}:${list}`;
}

async function read(path: string): Promise<string> {
  try {
    return (await readText(path, MAX_SOURCE_MEGABYTES)).text;
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(`${shownPath(path)}: ${message}`, { cause });
  }
}

/** From the current folder if it is in there, and else in full. */
export function shownPath(path: string): string {
  const near = relative(".", path);
  return isOutside(near) ? resolve(path) : near;
}

function isOutside(path: string): boolean {
  return path.split(sep)[0] === ".." || isAbsolute(path);
}

/** For each file in turn, its folder and all those above it. */
function foldersAbove(files: string[]): string[] {
  const above = (path: string): string[] =>
    dirname(path) === path ? [] : [dirname(path), ...above(dirname(path))];
  return unique(files.flatMap(above));
}

function isFile(path: string): Promise<boolean> {
  return stat(path).then(
    (found) => found.isFile(),
    () => false,
  );
}

const slashed = (path: string): string => path.replaceAll(sep, "/");

const unique = (paths: string[]): string[] => [...new Set(paths)];
