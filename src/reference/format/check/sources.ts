import { widthIn } from "../encodings.ts";
import { code, shown } from "../wording.ts";
import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";

export interface Source {
  path?: string;
  contents?: string;
  encoding?: string;
  /** For each byte offset up to the end, 1 if it lies between two characters. */
  boundaries?: Uint8Array;
}

/** By id. `0` and `"0"` are different ids. A source that lacks one is under `undefined`. */
export type SourceTable = Map<unknown, Source>;

export const isId = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "string";

/** Undefined if the compilation has no list of sources. */
export function sourcesOf(
  compilation: Part | undefined,
): SourceTable | undefined {
  if (!Array.isArray(compilation?.get("sources")?.value)) return undefined;
  const sources: SourceTable = new Map();
  for (const source of compilation!.items("sources")) {
    const given = source.get("id")?.value;
    const id = isId(given) ? given : undefined;
    const [path, contents, encoding] = ["path", "contents", "encoding"].map(
      (name) => source.get(name)?.text,
    );
    // Nobody can tell which source a repeated id means, so its ranges are let be.
    const measurable =
      !sources.has(id) && (encoding === undefined || canMeasure(encoding));
    sources.set(id, measurable ? { path, contents, encoding } : {});
  }
  return sources;
}

export function checkCompilation(compilation: Part): void {
  checkExact(compilation.get("id"));
  const ids = new Set<unknown>();
  const paths = new Set<unknown>();
  for (const source of compilation.items("sources")) {
    checkSource(source);
    const id = source.get("id");
    const path = source.get("path");
    if (id && isId(id.value) && ids.has(id.value))
      id.report(
        "repeated-source-id",
        `an earlier source has the id ${shown(id.value)} too`,
      );
    if (path?.text !== undefined && paths.has(path.text))
      path.report(
        "repeated-source-path",
        `an earlier source has the path ${shown(path.text)} too`,
      );
    ids.add(id?.value);
    paths.add(path?.value);
  }
}

export function checkSource(source: Part): void {
  checkExact(source.get("id"));
  checkEncoding(source.get("encoding"));
}

/** Labels that the standard lists only to forbid decoding them. */
const REPLACED =
  /^(replacement|csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr))$/i;

export function checkEncoding(part: Part | undefined): void {
  const label = part?.text;
  if (label === undefined || canMeasure(label) || REPLACED.test(label.trim()))
    return;
  part!.report(
    "unknown-encoding",
    `${code(label)} is not a WHATWG encoding label: use one such as \`utf-8\` or \`utf-16le\``,
  );
}

function canMeasure(label: string): boolean {
  try {
    widthIn(label);
    return true;
  } catch {
    return false;
  }
}
