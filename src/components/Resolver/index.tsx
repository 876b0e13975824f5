import CodeBlock from "@theme/CodeBlock";
import { useMemo, useState, type ReactNode } from "react";
import Awaken from "../Awaken/index.tsx";
import styles from "../WidgetFigure/styles.module.css";
import WidgetFigure from "../WidgetFigure/index.tsx";
import Hops from "./Hops.tsx";
import type { Resolution } from "./resolve.ts";

/** The resolvers plugin makes these. */
interface Props {
  id: string;
  title: string;
  /** A variable, a state and resources, in YAML. */
  text: string;
  /** What the build resolved them to, as JSON. */
  data: string;
}

const load = () => import("./live/Live.tsx");

/** A variable's way through the resources, in the HTML. It becomes editable on use. */
export default function Resolver({ id, title, text, data }: Props): ReactNode {
  const first = useMemo((): Resolution => JSON.parse(data), [data]);
  const [pages, setPages] = useState<Record<string, string>>();

  return (
    <WidgetFigure id={id} kind="resolver" title={title}>
      <Awaken
        awake={pages !== undefined}
        load={load}
        props={{ initial: text, first, pages }}
      >
        <div className={styles.code}>
          <CodeBlock language="yaml">{text}</CodeBlock>
        </div>
        <div className={styles.results}>
          <span className={`${styles.actions} needs-script`}>
            <button
              type="button"
              className="button button--sm button--secondary"
              onClick={() => setPages({})}
            >
              Edit
            </button>
          </span>
          <Hops
            resolution={first}
            onPage={(node, start) => setPages({ [node]: start })}
          />
        </div>
      </Awaken>
    </WidgetFigure>
  );
}
