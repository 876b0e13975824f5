// Gathers what a test file imports. The caller does the reading, so this runs anywhere.
import type { Solc } from "../compile.ts";
import {
  importsOf,
  requestedName,
  type ImportStatement,
} from "../import-paths.ts";
import type { TestFile } from "./syntax.ts";

export interface ImportedFile {
  /** With `/` between folders. A file must have the same path however it was reached. */
  path: string;
  text: string;
}

/** Supplies the files that a test file imports and does not hold itself. */
export interface Imports {
  /** The test file's own path. */
  path: string;
  /** Finds what `import "written"` means in the file at `importer`, or throws an error that says why not. */
  find(written: string, importer: string): Promise<ImportedFile>;
}

/** A fault at an import: in `file`, or else in the test file. */
export class ImportError extends Error {
  override name = "ImportError";

  constructor(
    message: string,
    readonly place: { file?: string; line: number; column: number },
  ) {
    super(message);
  }
}

export interface WithImports {
  file: TestFile;
  /** Adds the imported files to whatever it compiles, so that they never get solc's preamble. */
  solc: Solc;
  /** By the name that solc knows. */
  imported: Map<string, ImportedFile>;
}

interface Source extends ImportedFile {
  /** For a source of the test file: its name there, and its first line. */
  own?: { name: string; line: number };
  links: [ImportStatement, Source][];
}

/** A file that imports only its own sources comes back as it was. Throws an `ImportError`. */
export async function withImports(
  solc: Solc,
  file: TestFile,
  imports: Imports | undefined,
): Promise<WithImports> {
  // A file that will be skipped may import sources that were never read.
  const runs = file.skips.every(({ harmless }) => harmless);
  const sources = imports && runs ? await gather(file, imports) : [];
  if (sources.every(({ own }) => own))
    return { file, solc, imported: new Map() };
  const names = namesOf(sources);
  const remappings = sources.flatMap((each) => remappingsOf(each, names));
  const imported = new Map<string, ImportedFile>();
  const renamed: TestFile = { ...file, sources: {}, sourceLines: {} };
  for (const [{ own, path, text }, name] of names) {
    if (!own) imported.set(name, { path, text });
    else [renamed.sources[name], renamed.sourceLines[name]] = [text, own.line];
  }
  const added = Object.fromEntries(
    [...imported].map(([name, { text }]) => [name, { content: text }]),
  );
  const compileWithImports: Solc = (input) =>
    solc({
      ...input,
      sources: { ...input.sources, ...added },
      settings: { ...input.settings, remappings },
    });
  return { file: renamed, solc: compileWithImports, imported };
}

async function gather(file: TestFile, imports: Imports): Promise<Source[]> {
  const sources = Object.entries(file.sources).map(([name, text]): Source => ({
    path: name ? requestedName(`./${name}`, imports.path) : imports.path,
    text,
    own: { name, line: file.sourceLines[name] },
    links: [],
  }));
  // The list grows as it is walked. Each file joins it once, so a cycle ends.
  for (const source of sources)
    for (const statement of importsOf(source.text)) {
      const target =
        ownSource(statement, source, sources) ??
        (await load(statement, source, sources, imports));
      source.links.push([statement, target]);
    }
  return sources;
}

/** The test file's sources find each other by name, as they do in solc's runner. */
function ownSource(
  { path }: ImportStatement,
  importer: Source,
  sources: Source[],
): Source | undefined {
  if (!importer.own) return undefined;
  const name = requestedName(path, importer.own.name);
  return sources.find(({ own }) => own?.name === name);
}

async function load(
  statement: ImportStatement,
  importer: Source,
  sources: Source[],
  imports: Imports,
): Promise<Source> {
  const { path, text } = await imports
    .find(statement.path, importer.path)
    .catch((error: Error) => fail(error.message, statement, importer));
  const known = sources.find((source) => source.path === path);
  if (known) return known;
  sources.push({ path, text: text.replace(/\r\n?/g, "\n"), links: [] });
  return sources.at(-1)!;
}

/**
 * A file's name is its path from the folder that holds them all. The unnamed
 * source gets one too: from "", solc cannot tell `./A.sol` from `../A.sol`.
 */
function namesOf(sources: Source[]): Map<Source, string> {
  let root = sources[0].path.replace(/[^/]*$/, "");
  while (!sources.every(({ path }) => path.startsWith(root)))
    root = root.replace(/[^/]*\/$/, "");
  const taken = new Set(sources.map(({ own }) => own?.name));
  const nameOf = ({ own, path }: Source): string => {
    if (own?.name) return own.name;
    // A remapping has no way to quote these two signs.
    let name = path.slice(root.length).replace(/[:=]/g, "_");
    while (taken.has(name)) name = `_/${name}`;
    taken.add(name);
    return name;
  };
  return new Map(sources.map((source) => [source, nameOf(source)]));
}

/** One remapping for each import sends solc to the very file that was found. */
function remappingsOf(source: Source, names: Map<Source, string>): string[] {
  const context = names.get(source)!;
  const targets = new Map<string, Source>();
  for (const [statement, target] of source.links) {
    const name = requestedName(statement.path, context);
    if ((targets.get(name) ?? target) !== target)
      fail(`solc would call two different files "${name}"`, statement, source);
    targets.set(name, target);
  }
  return [...targets]
    .filter(([name]) => !name.includes("="))
    .map(([name, target]) => `${context}:${name}=${names.get(target)}`);
}

function fail(
  reason: string,
  { path, line, column }: ImportStatement,
  importer: Source,
): never {
  const place = importer.own
    ? { line: importer.own.line + line - 1, column }
    : { file: importer.path, line, column };
  throw new ImportError(`cannot import "${path}": ${reason}`, place);
}
