import clsx from "clsx";
import { useState, type ReactNode } from "react";
import generated from "../../../../.generated/showcase.json";
import type { ShowcaseData } from "../../../models/showcase.ts";
import ByteMap from "../../views/Regions/ByteMap.tsx";
import { regionsAt } from "../../views/Regions/colored-regions.ts";
import Lines from "./Lines.tsx";
import styles from "./showcase.module.css";

const { declaration, pointer, report, members } =
  generated as unknown as ShowcaseData;
const regions = regionsAt(report, undefined);

/** A declaration, its pointer, its bytes and its value. Pointing at a member lights it in all four. */
export default function Showcase(): ReactNode {
  const [pointed, onPoint] = useState<number>();
  const lit = new Set(pointed === undefined ? [] : [pointed]);
  const linking = { regions, lit, onPoint };
  return (
    <div className={styles.showcase} data-widget="showcase">
      <section className={styles.declaration}>
        <h2>You declare a variable</h2>
        <Lines lines={declaration} {...linking} />
      </section>
      <section className={styles.pointer}>
        <h2>The compiler says where it lives</h2>
        <Lines lines={pointer} {...linking} />
      </section>
      <section className={styles.bytes}>
        <h2>Any debugger can find its bytes</h2>
        <ByteMap rows={report.rows} {...linking} />
        <dl className={styles.values} onMouseLeave={() => onPoint(undefined)}>
          {members.map(({ name, value }, index) => (
            <div
              key={name}
              data-number={index + 1}
              data-lit={lit.has(index) || undefined}
              className={clsx(styles.line, regions[index].color)}
              onMouseEnter={() => onPoint(index)}
            >
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
