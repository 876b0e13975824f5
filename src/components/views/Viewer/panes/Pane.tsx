import clsx from "clsx";
import type { ReactNode } from "react";
import styles from "../layout.module.css";

interface Props {
  area: "source" | "instructions" | "calls" | "variables";
  title: string;
  /** Beside the title. */
  aside?: ReactNode;
  /** Set if the contents do not scroll by themselves. */
  scrolls?: boolean;
  children: ReactNode;
}

export default function Pane(props: Props): ReactNode {
  const { area, title, aside, scrolls, children } = props;
  return (
    <div className={clsx(styles.pane, styles[area])} data-pane={area}>
      <div className={styles.head}>
        <span className={styles.title}>{title}</span>
        {aside}
      </div>
      {scrolls ? (
        <div
          className={styles.body}
          role="group"
          aria-label={title}
          tabIndex={0}
        >
          {children}
        </div>
      ) : (
        children
      )}
    </div>
  );
}
