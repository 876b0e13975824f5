import { widthIn } from "../encodings.ts";
import { code, counted, shown } from "../validate/words.ts";
import { checkExact, checkQuantity } from "./numbers.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";

export interface Source {
  path?: string;
  contents?: string;
  encoding?: string;
  /** For each byte offset up to the end, 1 if it lies between two characters. */
  boundaries?: Uint8Array;
}

/** By id. `0` and `"0"` are different ids. */
export type Sources = Map<unknown, Source>;

const isId = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "string";

/** Undefined if the compilation has no list of sources. */
export function sourcesOf(compilation: Part | undefined): Sources | undefined {
  if (!Array.isArray(compilation?.get("sources")?.value)) return undefined;
  const sources: Sources = new Map();
  for (const source of compilation!.items("sources")) {
    const id = source.get("id")?.value;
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
    `${code(label)} is not a WHATWG encoding label`,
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

export function checkSourceRange(
  part: Part | undefined,
  setting: Setting,
): void {
  if (!part) return;
  const range = part.get("range");
  const offset = checkQuantity(range?.get("offset"));
  const length = checkQuantity(range?.get("length"));
  const id = part.get("source")?.get("id");
  if (!id || !isId(id.value) || !checkExact(id)) return;
  // A range may point into another compilation, of which nothing is known here.
  const compilation = part.get("compilation")?.get("id");
  if (compilation && compilation.value !== setting.compilationId) return;

  const source = findSource(id, setting);
  if (!source || !range || offset === undefined || length === undefined) return;
  if (source.contents === undefined) setting.wanted.add("contents");
  else checkBounds(range, offset, offset + length, source);
}

function findSource(
  id: Part,
  { sources, wanted }: Setting,
): Source | undefined {
  const source = sources?.get(id.value);
  if (!sources) wanted.add("sources");
  else if (!source) {
    const twin = id.text === undefined ? String(id.value) : Number(id.text);
    const hint = sources.has(twin)
      ? `, though one has ${shown(twin)}: a number and a string are different ids`
      : "";
    id.report(
      "unknown-source",
      `no source has the id ${shown(id.value)}${hint}`,
    );
  }
  return source;
}

function checkBounds(
  range: Part,
  start: number,
  end: number,
  source: Source,
): void {
  const boundaries = (source.boundaries ??= boundariesOf(source));
  const size = boundaries.length - 1;
  if (end <= size && boundaries[start] && boundaries[end]) return;
  const name = source.path === undefined ? "its source" : shown(source.path);
  if (end > size) {
    range.report(
      "range-past-end",
      `the range ends at byte ${end}, but ${name} has ${counted(size, "byte")}`,
    );
  } else {
    const edge = boundaries[start] ? end : start;
    range.report(
      "range-splits-character",
      `an end of the range, byte ${edge}, is inside a character of ${name}`,
    );
  }
}

function boundariesOf({
  contents = "",
  encoding = "utf-8",
}: Source): Uint8Array {
  const width = widthIn(encoding);
  // No character takes more than five bytes, with the escape before it.
  const boundaries = new Uint8Array(5 * contents.length + 1);
  let offset = 0;
  for (const character of contents) {
    boundaries[offset] = 1;
    offset += width(character.codePointAt(0)!);
  }
  boundaries[offset] = 1;
  return boundaries.slice(0, offset + 1);
}
