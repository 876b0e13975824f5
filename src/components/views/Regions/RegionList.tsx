import clsx from "clsx";
import type { ReactNode } from "react";
import RegionKeys from "./RegionKeys.tsx";
import type { Linking } from "./colored-regions.ts";
import styles from "./styles.module.css";

export default function RegionList(linking: Linking): ReactNode {
  const { regions, lit, onPoint } = linking;
  if (regions.length === 0) return null;
  return (
    <RegionKeys label="Regions" className={styles.regions} {...linking}>
      <ul>
        {regions.map(({ index, name, color, where, bytes }) => (
          <li
            key={index}
            data-region={index}
            data-lit={lit.has(index) || undefined}
            className={clsx(color, lit.has(index) && styles.lit)}
            onMouseEnter={() => onPoint(index)}
          >
            <b className={styles.badge}>{index + 1}</b>{" "}
            {name === undefined ? <i>unnamed</i> : <b>{name}</b>}{" "}
            <span className={styles.where}>{where}</span> <Bytes hex={bytes} />
          </li>
        ))}
      </ul>
    </RegionKeys>
  );
}

/** Leading zeros recede, so that the eye finds the digits that matter. */
function Bytes({ hex }: { hex: string }): ReactNode {
  if (hex === "0x") return <samp>no bytes</samp>;
  const zeros = /^0x(00)*/.exec(hex)![0];
  return (
    <samp>
      {zeros}
      <b>{hex.slice(zeros.length)}</b>
    </samp>
  );
}
