import CodeBlock from "@theme/CodeBlock";
import { useMemo, useState, type ReactNode } from "react";
import type { ValueNode } from "../../reference/values/index.ts";
import Awaken from "../Awaken/index.tsx";
import styles from "../WidgetFigure/styles.module.css";
import ValueTree from "../ValueTree/index.tsx";
import WidgetFigure from "../WidgetFigure/index.tsx";

/** The value-widgets plugin makes these. */
interface Props {
  id: string;
  title?: string;
  /** The scenario in YAML. */
  text: string;
  /** Solidity to show in its place, if the scenario was compiled from that. */
  source?: string;
  /** The tree that the build decoded, as JSON. */
  data: string;
}

const load = () => import("./live/Live.tsx");

/** A type, a pointer and a state with their value in the HTML. It becomes editable on use. */
export default function ValueWidget(props: Props): ReactNode {
  const { id, title, text, source, data } = props;
  const node = useMemo((): ValueNode => JSON.parse(data), [data]);
  const [start, setStart] = useState<{ pages?: Record<string, string> }>();

  return (
    <WidgetFigure id={id} kind="value" title={title}>
      {source && (
        <div className={styles.code}>
          <CodeBlock language="solidity">{source}</CodeBlock>
        </div>
      )}
      <Awaken
        awake={start !== undefined}
        load={load}
        props={{ initial: text, first: node, ...start }}
      >
        {!source && (
          <div className={styles.code}>
            <CodeBlock language="yaml">{text}</CodeBlock>
          </div>
        )}
        <div className={styles.results}>
          <ValueTree
            label="Decoded value"
            nodes={[node]}
            onPage={(id, from) => setStart({ pages: { [id]: from } })}
          />
          <span className={`${styles.actions} needs-script`}>
            <button
              type="button"
              className="button button--sm button--secondary"
              onClick={() => setStart({})}
            >
              {source ? "Edit the ethdebug data" : "Edit"}
            </button>
          </span>
        </div>
      </Awaken>
    </WidgetFigure>
  );
}
