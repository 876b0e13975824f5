import { useEffect, useState, type ReactNode } from "react";
import { PAGE, type Entry } from "../run/entries.ts";
import Button from "./Button.tsx";
import styles from "./styles.module.css";

interface Props {
  /** Must keep its identity for as long as the document is the same. */
  load(path: string[], start: number): Promise<Entry[]>;
  /** As JSON, so that it can be compared. */
  path?: string;
  size?: number;
}

/** The members of a JSON value, fetched a page at a time as they are opened. */
export default function JsonTree({
  load,
  path = "[]",
  size = 0,
}: Props): ReactNode {
  const [pages, setPages] = useState(1);
  return (
    <ul className={styles.tree}>
      {Array.from({ length: pages }, (_, page) => (
        <Page key={page} load={load} path={path} start={page * PAGE} />
      ))}
      {pages * PAGE < size && (
        <li>
          <Button onClick={() => setPages(pages + 1)}>
            Show more ({(size - pages * PAGE).toLocaleString("en-US")} left)
          </Button>
        </li>
      )}
    </ul>
  );
}

type Place = Pick<Props, "load"> & { path: string };

function Page({ load, path, start }: Place & { start: number }): ReactNode {
  const [entries, setEntries] = useState<Entry[] | Error>([]);
  useEffect(() => {
    load(JSON.parse(path), start).then(setEntries, setEntries);
  }, [load, path, start]);
  if (entries instanceof Error) return <li>{entries.message}</li>;
  return entries.map((entry) => (
    <Member key={entry.key} load={load} path={path} entry={entry} />
  ));
}

function Member({ load, path, entry }: Place & { entry: Entry }): ReactNode {
  const { key, text, size } = entry;
  const [open, setOpen] = useState(false);
  const name = <b>{key || '""'}</b>;
  if (size === 0)
    return (
      <li className={styles.leaf}>
        {name} {text}
      </li>
    );
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          {name} {!open && <span className={styles.muted}>{text}</span>}
        </summary>
        {open && (
          <JsonTree
            load={load}
            path={JSON.stringify([...JSON.parse(path), key])}
            size={size}
          />
        )}
      </details>
    </li>
  );
}
