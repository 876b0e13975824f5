import type { ReactNode } from "react";
import styles from "./styles.module.css";

/** Ends each link to another site. `src/plugins/icons.ts` puts the symbol in the page. */
export default function IconExternalLink(): ReactNode {
  return (
    <span className={styles.holder}>
      <svg role="img" aria-label="(external link)">
        <use href="#icon-external" />
      </svg>
    </span>
  );
}
