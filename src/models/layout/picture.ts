// A picture of where a pointer's regions lie, made from the report of its evaluation.
import { WORD_SIZE } from "../../reference/pointers/data.ts";
import { hasSlots } from "../../reference/pointers/read.ts";
import { counted } from "../../reference/format/wording.ts";
import type { ByteRow } from "../pointer/byte-rows.ts";
import type { PointerReport, ReportedRegion } from "../pointer/report.ts";

/** One word, or 32 bytes of a location that has no words. */
export interface PictureRow {
  title: string;
  /** From the high end. */
  runs: Run[];
}

/** Neighbouring bytes that belong to the same regions. Those of no region have only `hex`. */
export interface Run {
  hex: string;
  name?: string;
  notes?: string[];
}

export interface PictureOptions {
  /** Also says how far each run is from the low end, as Solidity counts. */
  lowEnd?: boolean;
  /** Draws each row twice, first without its regions. */
  raw?: boolean;
}

export function pictureOf(
  { regions, regionCount, rows }: PointerReport,
  { lowEnd = false, raw = false }: PictureOptions = {},
): PictureRow[] {
  if (rows.length === 0)
    throw new Error("This pointer covers no bytes, so there is no picture.");
  if (regionCount > regions.length || rows.some(({ omitted }) => omitted))
    throw new Error("This is too much for a picture. Use a smaller value.");
  const names = namesOf(regions);
  return rows.flatMap((row, index) => {
    const earlier = rows.slice(0, index).flatMap(({ spans }) => spans);
    const nameOf = (region: number): string =>
      earlier.some((span) => span.region === region)
        ? `${names[region]} (continued)`
        : names[region];
    const title = titleOf(row);
    const runs = runsOf(row, nameOf, lowEnd);
    if (!raw) return { title, runs };
    return [
      { title: `${title}, as the EVM has it`, runs: [{ hex: row.digits }] },
      { title: "The same bytes, as the compiler knows them", runs },
    ];
  });
}

/** Regions that share a name, as a list's items do, are numbered. */
function namesOf(regions: ReportedRegion[]): string[] {
  const names = regions.map(({ names }) => names.at(-1)!.name ?? "region");
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : `${name}[${names.slice(0, index).filter((each) => each === name).length}]`,
  );
}

function titleOf({ location, label, derivation }: ByteRow): string {
  return `${location} ${derivation ? `slot ${derivation}` : label}`;
}

/** A run ends wherever a region starts or ends, so overlapping regions share one. */
function runsOf(
  { location, digits, spans }: ByteRow,
  nameOf: (region: number) => string,
  lowEnd: boolean,
): Run[] {
  const ends = spans.flatMap(({ from, to }) => [from, to]);
  const edges = [...new Set([0, digits.length / 2, ...ends])].sort(
    (a, b) => a - b,
  );
  return edges.slice(1).map((to, index) => {
    const from = edges[index];
    const hex = digits.slice(from * 2, to * 2);
    const over = spans.filter((span) => span.from <= from && to <= span.to);
    if (over.length === 0) return { hex };
    const notes = [
      hasSlots(location) ? `offset ${from}` : from > 0 && `at +${from}`,
      counted(to - from, "byte"),
      lowEnd && `o = ${Number(WORD_SIZE) - to}`,
    ].filter((note) => note !== false);
    const name = over.map(({ region }) => nameOf(region)).join(", ");
    return { hex, name, notes };
  });
}
