import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import type { ByteRow } from "../../../models/pointer/byte-rows.ts";
import RegionKeys from "./RegionKeys.tsx";
import type { Linking } from "./colored-regions.ts";
import styles from "./styles.module.css";

/** Each location in use as rows of 32 bytes, with a named bar under each region's bytes. */
export default function ByteMap({
  rows,
  ...linking
}: Linking & { rows: ByteRow[] }): ReactNode {
  const exists = new Set(linking.regions.map(({ index }) => index));
  const shown = rows
    .map((row) => ({
      ...row,
      spans: row.spans.filter(({ region }) => exists.has(region)),
    }))
    .filter(({ spans }) => spans.length > 0);
  if (shown.length === 0) return null;
  return (
    <RegionKeys label="Byte map" className={styles.map} {...linking}>
      <div className={styles.ruler} aria-hidden>
        {[0, 4, 8, 12, 16, 20, 24, 28].map((offset) => (
          <span key={offset}>{offset}</span>
        ))}
      </div>
      {shown.map((row, index) => (
        <Fragment key={index}>
          <div className={styles.rowLabel}>
            <b>
              {row.location} {row.label}
            </b>
            {row.derivation && ` = ${row.derivation}`}
          </div>
          <div className={styles.row}>
            <HalfRow row={row} start={0} {...linking} />
            {row.digits.length > 32 && (
              <HalfRow row={row} start={16} {...linking} />
            )}
          </div>
          {row.omitted && (
            <div className={styles.rowLabel}>
              … and {row.omitted} more rows of this region
            </div>
          )}
        </Fragment>
      ))}
    </RegionKeys>
  );
}

/** A row is two halves, so that it can fold on a narrow screen. */
function HalfRow({
  row,
  start,
  regions,
  lit,
  onPoint,
}: Linking & { row: ByteRow; start: number }): ReactNode {
  const bars = row.spans
    .filter(({ from, to }) => from < start + 16 && to > start)
    // Bars that cross the middle go first, to get the same line in both halves.
    .sort((a, b) => Number(crossesMiddle(b)) - Number(crossesMiddle(a)))
    .map((span) => ({
      ...span,
      ...regions.find(({ index }) => index === span.region)!,
    }));
  // A byte in several regions belongs to the narrowest, which could not be reached otherwise.
  const narrowestFirst = bars.toSorted(
    (a, b) => a.to - a.from - (b.to - b.from),
  );
  // On an unfolded row, a bar is named once: in the half that holds more of it.
  const labelled = (from: number, to: number): boolean =>
    from + to <= 32 === (start === 0);
  return (
    <div className={styles.half}>
      {Array.from({ length: 16 }, (_, column) => {
        const byte = start + column;
        const over = narrowestFirst.filter(
          ({ from, to }) => from <= byte && byte < to,
        );
        const bar = over.find(({ index }) => lit.has(index)) ?? over[0];
        const digits = row.digits.slice(byte * 2, byte * 2 + 2);
        return (
          <span
            key={byte}
            className={
              bar &&
              clsx(
                styles.used,
                bar.color,
                digits === "00" && styles.zero,
                lit.has(bar.index) && styles.lit,
              )
            }
            onMouseEnter={() => onPoint(over[0]?.index)}
          >
            {digits}
          </span>
        );
      })}
      {bars.map(({ index, name, color, from, to }) => (
        <div
          key={index}
          data-region={index}
          data-lit={lit.has(index) || undefined}
          className={clsx(
            styles.bar,
            color,
            Math.min(to, start + 16) - Math.max(from, start) === 1 &&
              styles.single,
            from < start && styles.continued,
            to > start + 16 && styles.continues,
            lit.has(index) && styles.lit,
          )}
          style={{
            gridColumn: `${Math.max(from - start, 0) + 1} / ${Math.min(to - start, 16) + 1}`,
          }}
          title={name}
          onMouseEnter={() => onPoint(index)}
        >
          <span className={clsx(!labelled(from, to) && styles.repeat)}>
            <b>{index + 1}</b> {to - from > 1 && name}
          </span>
        </div>
      ))}
    </div>
  );
}

function crossesMiddle({ from, to }: ByteRow["spans"][number]): boolean {
  return from < 16 && to > 16;
}
