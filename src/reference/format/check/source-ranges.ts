import { widthIn } from "../encodings.ts";
import { counted, shown } from "../wording.ts";
import { checkExact, checkQuantity } from "./numbers.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";
import { isId, type Source } from "./sources.ts";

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
  // A source that lacks its id may be the one that is meant.
  else if (!source && !sources.has(undefined)) {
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
