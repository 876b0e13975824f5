import useBrokenLinks from "@docusaurus/useBrokenLinks";
import { useState, type ReactNode } from "react";
import type { Problem } from "../../reference/format/index.ts";
import type { Syntax } from "../../reference/format/parse/index.ts";
import Awaken from "../Awaken/index.tsx";
import CopyButton from "../CopyButton/index.tsx";
import Highlighted from "./Highlighted.tsx";
import Words from "../Words/index.tsx";
import Verdict from "./Verdict.tsx";
import styles from "./styles.module.css";

/** The examples plugin makes these from a fence. */
export interface Props {
  id: string;
  schema: string;
  title?: string;
  syntax: Syntax;
  text: string;
  /** The problems that the build found, as JSON. */
  problems?: string;
}

const load = (): Promise<typeof import("./Live.tsx")> => import("./Live.tsx");

/** Highlighted code with its verdict, which becomes an editor when the reader uses it. */
export default function Example(props: Props): ReactNode {
  const { id, schema, title = "Example", syntax, text } = props;
  const problems: Problem[] = JSON.parse(props.problems ?? "[]");
  const [awake, setAwake] = useState(false);
  useBrokenLinks().collectAnchor(id);

  // A reader who drags over the code wants to select it, not to edit it.
  function wakeUnlessSelecting(): void {
    if (getSelection()?.isCollapsed !== false) setAwake(true);
  }

  return (
    <figure id={id} className={styles.example}>
      <figcaption className={styles.caption}>
        <a href={`#${id}`}>
          <Words>{title}</Words>
        </a>
      </figcaption>
      <Awaken awake={awake} load={load} props={{ schema, title, syntax, text }}>
        <Highlighted
          text={text}
          syntax={syntax}
          onClick={wakeUnlessSelecting}
        />
        <div className={styles.footer}>
          <Verdict schema={schema} problems={problems} />
          <div className={styles.tools}>
            <button
              type="button"
              className="button button--sm button--secondary needs-script"
              onClick={() => setAwake(true)}
            >
              Edit
            </button>
            <CopyButton text={text} />
          </div>
        </div>
      </Awaken>
    </figure>
  );
}
