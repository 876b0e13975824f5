import clsx from "clsx";
import type { ReactNode } from "react";
import type { ShowcaseLine } from "../../../models/showcase.ts";
import Colored from "../../ui/CodeBlock/Colored.tsx";
import type { Linking } from "../../views/Regions/colored-regions.ts";
import styles from "./showcase.module.css";

interface Props extends Linking {
  lines: ShowcaseLine[];
}

/** Highlighted code, whose lines carry the colour and number of the regions that they describe. */
export default function Lines({
  lines,
  regions,
  lit,
  onPoint,
}: Props): ReactNode {
  return (
    <pre className={styles.code} onMouseLeave={() => onPoint(undefined)}>
      {lines.map(({ text, colors, member }, row) => (
        <span
          key={row}
          data-number={member === undefined ? undefined : member + 1}
          data-lit={lit.has(member!) || undefined}
          className={clsx(styles.line, regions[member!]?.color)}
          onMouseEnter={() => onPoint(member)}
        >
          <Colored text={text} colors={colors} />
        </span>
      ))}
    </pre>
  );
}
