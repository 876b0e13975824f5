// Ties places in the editors' text to places in a report, in both directions.
import { parseText, type Span } from "../../reference/format/parse/index.ts";
import type { Position } from "../../reference/pointers/index.ts";
import { isBlank } from "../editor/is-blank.ts";
import { readEditorText, spanOf, type Reading } from "../editor/read-text.ts";
import type { PointerReport } from "./report.ts";
import { toTextPath, type TextPath } from "./text-path.ts";
import type { TextName } from "./work.ts";

export type Readings = Record<TextName, Reading>;

/**
 * Templates and state may be left empty. A node's step may have a huge `gas`,
 * which nothing reads; the state's own checks refuse numbers where they matter.
 */
export function readWorkText(name: TextName, text: string): Reading {
  const given = name !== "pointer" && isBlank(text) ? "{}" : text;
  return readEditorText(given, name === "state" ? parseText : undefined);
}

export type { TextPath };

export function locate(
  readings: Readings,
  position: Position,
): Span & { text: TextName } {
  const { text, path } = toTextPath(position);
  return { text, ...spanOf(readings[text].parsed!, path) };
}

/** Where a region is written and, if that is in a given template, the reference that led there. */
export function positionsOfRegion(
  report: PointerReport,
  index: number,
): Position[] {
  const within =
    report.regions.find((region) => region.index === index)?.within ?? [];
  const own = within.slice(-1);
  if (own[0]?.template === undefined) return own;
  return [
    ...own,
    ...within.filter(({ template }) => template === undefined).slice(-1),
  ];
}

/** The innermost pointer around a place that produced regions, and those regions. */
export function regionsUnder(
  report: PointerReport,
  place: TextPath,
): { position?: Position; regions: number[] } {
  let best: { position?: Position; length: number; regions: number[] } = {
    length: -1,
    regions: [],
  };
  for (const { index, within } of report.regions) {
    for (const position of within) {
      const { text, path } = toTextPath(position);
      if (text !== place.text || !`${place.path}/`.startsWith(`${path}/`))
        continue;
      if (path.length > best.length)
        best = { position, length: path.length, regions: [] };
      if (path.length === best.length) best.regions.push(index);
    }
  }
  return best;
}
