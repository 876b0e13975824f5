import type { ReactNode } from "react";
import { count } from "../../../models/value/labels.ts";
import type { Page } from "../../../reference/values/index.ts";
import styles from "./styles.module.css";

interface Props {
  name: string;
  page: Page;
  unit: string;
  onPage?(start: string): void;
}

/** Its buttons are never removed or disabled outright, so the focus stays on them. */
export default function Pager({ name, page, unit, onPage }: Props): ReactNode {
  const [start, total, size] = [page.start, page.total, page.size].map(BigInt);
  const end = start + BigInt(page.shown);
  const closed = page.shown === 0;

  const button = (text: string, to: bigint, enabled: boolean): ReactNode => (
    <button
      type="button"
      className={styles.link}
      aria-label={`${text} page of ${name}`}
      aria-disabled={!enabled}
      onClick={() => enabled && onPage!(String(to))}
    >
      {text}
    </button>
  );
  return (
    <div className={styles.pager}>
      <span role="status">
        {closed
          ? "Not decoded yet"
          : `Showing ${unit}${count(start)} to ${count(end - 1n)} of ${count(total)}`}
      </span>
      {onPage && (
        <span className="needs-script">
          {button("First", 0n, closed || start > 0n)}
          {button("Previous", start > size ? start - size : 0n, start > 0n)}
          {button("Next", end, !closed && end < total)}
          {button("Last", total - 1n - ((total - 1n) % size), end < total)}
        </span>
      )}
    </div>
  );
}
