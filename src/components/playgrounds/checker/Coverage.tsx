import type { ReactNode } from "react";
import { sharesOf } from "../../../reference/format/check/summary.ts";
import type { Coverage as Counts } from "../../../reference/format/index.ts";
import { counted, figure } from "../../../reference/format/wording.ts";
import styles from "./report.module.css";

export default function Coverage({ counts }: { counts: Counts }): ReactNode {
  const { instructions, programs } = counts;
  return (
    <>
      <h3>
        Coverage of {counted(instructions, "instruction")} in{" "}
        {counted(programs, "program")}
      </h3>
      <dl className={styles.coverage}>
        {sharesOf(counts).map(({ label, count, percent }) => (
          <div key={label}>
            <dt>With {label}</dt>
            <dd>
              <strong>{percent}</strong> ({figure(count)})
              <span className={styles.bar}>
                <span
                  style={{ width: `${count && (100 * count) / instructions}%` }}
                />
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
