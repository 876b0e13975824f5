import clsx from "clsx";
import type { ReactNode } from "react";
import RegionKeys from "./RegionKeys.tsx";
import type { Linking } from "./shown.ts";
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
            <span className={styles.where}>{where}</span>{" "}
            <samp>{bytes === "0x" ? "no bytes" : bytes}</samp>
          </li>
        ))}
      </ul>
    </RegionKeys>
  );
}
