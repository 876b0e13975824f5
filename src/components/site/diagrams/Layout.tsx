import useBrokenLinks from "@docusaurus/useBrokenLinks";
import clsx from "clsx";
import type { ReactNode } from "react";
import type { PictureRow } from "../../../models/layout/picture.ts";
import Message from "../../ui/Message.tsx";
import { Diagram } from "./Boxes.tsx";
import styles from "./styles.module.css";

/** What the widgets plugin puts on a page. */
interface Props {
  id: string;
  title: string;
  /** The rows that the build computed, as JSON. */
  data: string;
}

/** Words of the machine, each divided among the regions of a pointer. */
export default function Layout({ id, title, data }: Props): ReactNode {
  const rows: PictureRow[] = JSON.parse(data).rows;
  useBrokenLinks().collectAnchor(id);
  return (
    <Diagram id={id} caption={<Message>{title}</Message>}>
      {rows.map((row, index) => (
        <Row key={index} {...row} />
      ))}
    </Diagram>
  );
}

function Row({ title, runs }: PictureRow): ReactNode {
  return (
    <div className={styles.wide}>
      <div className={styles.note}>{title}</div>
      <div className={styles.word}>
        {runs.map(({ hex, name, notes }, index) => (
          <div
            key={index}
            className={clsx(styles.run, name && styles.marked)}
            style={{
              flexGrow: hex.length,
              flexBasis: name || hex.length < 16 ? "auto" : "8rem",
            }}
          >
            <div className={styles.hex}>{hex}</div>
            {name && <div className={styles.name}>{name}</div>}
            {notes?.map((note) => (
              <div key={note} className={styles.note}>
                {note}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
