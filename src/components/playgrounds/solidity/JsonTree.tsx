import { useEffect, useState, type ReactNode } from "react";
import {
  PAGE,
  type JsonMember,
} from "../../../models/solidity/run/json-members.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { figure } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import styles from "./inspector.module.css";
import shared from "./styles.module.css";

interface Props {
  /** Must keep its identity for as long as the document is the same. */
  load(path: string[], start: number): Promise<JsonMember[]>;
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
            Show more ({figure(size - pages * PAGE)} left)
          </Button>
        </li>
      )}
    </ul>
  );
}

type NodeProps = Pick<Props, "load"> & { path: string };

function Page({ load, path, start }: NodeProps & { start: number }): ReactNode {
  const [entries, setEntries] = useState<JsonMember[] | Error>([]);
  useEffect(() => {
    load(JSON.parse(path), start).then(setEntries, setEntries);
  }, [load, path, start]);
  if (entries instanceof Error) return <li>{entries.message}</li>;
  return entries.map((entry) => (
    <Member key={entry.key} load={load} path={path} entry={entry} />
  ));
}

function Member({
  load,
  path,
  entry,
}: NodeProps & { entry: JsonMember }): ReactNode {
  const { key, text, size } = entry;
  const [open, setOpen] = useState(false);
  const name = <b>{visibly(key) || '""'}</b>;
  if (size === 0)
    return (
      <li className={styles.leaf}>
        {name} {visibly(text)}
      </li>
    );
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          {name}{" "}
          {!open && <span className={shared.muted}>{visibly(text)}</span>}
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
