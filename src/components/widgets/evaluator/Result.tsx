import type { ReactNode } from "react";
import type { Outcome } from "../../../models/evaluator/score.ts";
import { visibly } from "../../../reference/format/visible.ts";
import styles from "./styles.module.css";

/** More would make the page slow, and nobody would read them. */
const MOST_REGIONS = 50;
const MOST_DIGITS = 514;

/** An evaluator's regions, or its error. */
export default function Result({ outcome }: { outcome: Outcome }): ReactNode {
  const { regions = [], error, message } = outcome;
  if (error !== undefined)
    return (
      <p className={styles.fault}>
        <code>{visibly(String(error))}</code> {visibly(String(message ?? ""))}
      </p>
    );
  if (regions.length === 0) return <p>No regions.</p>;
  return (
    <ol className={styles.regions}>
      {regions
        .slice(0, MOST_REGIONS)
        .map(({ name, location, slot, offset, length, bytes = "" }, index) => (
          <li key={index}>
            {name === undefined ? (
              <i>unnamed</i>
            ) : (
              <b>{visibly(String(name))}</b>
            )}{" "}
            <span>
              {location}, {slot && `slot ${readable(slot)}, `}offset{" "}
              {readable(offset)}, length {readable(length)}
            </span>{" "}
            <samp>
              {bytes.slice(0, MOST_DIGITS)}
              {bytes.length > MOST_DIGITS && "…"}
            </samp>
          </li>
        ))}
      {regions.length > MOST_REGIONS && (
        <li>…and {regions.length - MOST_REGIONS} more</li>
      )}
    </ol>
  );
}

/** A small number in decimal, as the pointer has it. A hash stays in hex. */
function readable(hex = ""): string {
  return /^0x[0-9a-f]{1,4}$/.test(hex) ? String(Number(hex)) : hex;
}
