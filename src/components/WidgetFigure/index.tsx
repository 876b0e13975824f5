import useBrokenLinks from "@docusaurus/useBrokenLinks";
import type { ReactNode } from "react";
import Words from "../Words/index.tsx";
import styles from "./styles.module.css";

interface Props {
  id: string;
  kind: string;
  title?: string;
  children: ReactNode;
}

/** A widget on a page, with a caption that links to it. */
export default function WidgetFigure({
  id,
  kind,
  title,
  children,
}: Props): ReactNode {
  useBrokenLinks().collectAnchor(id);
  return (
    <figure id={id} className={styles.widget} data-widget={kind}>
      {title && (
        <figcaption className={styles.caption}>
          <a href={`#${id}`}>
            <Words>{title}</Words>
          </a>
        </figcaption>
      )}
      {children}
    </figure>
  );
}
