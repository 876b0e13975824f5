// Diagrams of boxes and arrows. They are ordinary text in reading order, so they
// need no alternative, and they reflow on a phone.
import clsx from "clsx";
import type { ReactNode } from "react";
import styles from "./styles.module.css";

interface Parent {
  children?: ReactNode;
}

interface DiagramProps extends Parent {
  id?: string;
  caption: ReactNode;
  /** Lines its children up at the bottom, as stacks are drawn. */
  grounded?: boolean;
}

/** Its children stand side by side, or one above the other where there is no room. */
export function Diagram({
  id,
  caption,
  grounded,
  children,
}: DiagramProps): ReactNode {
  return (
    <figure id={id} className={styles.diagram} data-diagram>
      <div className={clsx(styles.flow, grounded && styles.grounded)}>
        {children}
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

interface BoxProps extends Parent {
  /** A name from the format, or other code. */
  name?: string;
  note?: string;
  /** The part that the caption is about. */
  marked?: boolean;
}

export function Box({ name, note, marked, children }: BoxProps): ReactNode {
  return (
    <div className={clsx(styles.box, marked && styles.marked)}>
      <div>
        {name && <span className={styles.name}>{name}</span>}{" "}
        {note && <span className={styles.note}>{note}</span>}
      </div>
      {children}
    </div>
  );
}

export function Column({ children }: Parent): ReactNode {
  return <div className={styles.column}>{children}</div>;
}

export function Arrow({ label }: { label: string }): ReactNode {
  return (
    <div className={styles.arrow}>
      {label}
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M2 12h19m-6-6 6 6-6 6" />
      </svg>
    </div>
  );
}
