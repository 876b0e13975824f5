import CodeBlock from "@theme/CodeBlock";
import { useMemo, useState, type MouseEvent, type ReactNode } from "react";
import type { Report } from "../../reference/pointers/report/report.ts";
import Awaken from "../Awaken/index.tsx";
import WidgetFigure from "../WidgetFigure/index.tsx";
import styles from "../WidgetFigure/styles.module.css";
import Result, { Summary } from "./view/Result.tsx";
import type { PointerWork } from "./work.ts";

/** The pointer-widgets plugin makes these. */
interface Props {
  id: string;
  title?: string;
  /** The work, and the report that the build computed for it, as JSON. */
  data: string;
}

const load = () => import("./live/Embedded.tsx");

/** A pointer and its result in the HTML, which becomes the explainer when the reader uses it. */
export default function PointerWidget({ id, title, data }: Props): ReactNode {
  const { work, report } = useMemo(
    (): { work: PointerWork; report: Report } => JSON.parse(data),
    [data],
  );
  const [start, setStart] = useState<"edit" | "step">();
  const [pointed, setPointed] = useState<number>();

  function wakeOnClick(event: MouseEvent): void {
    // Selecting text, or pressing the block's own buttons, is not a wish to edit.
    if (
      getSelection()?.isCollapsed &&
      !(event.target as Element).closest("button")
    )
      setStart("edit");
  }

  return (
    <WidgetFigure id={id} kind="pointer" title={title}>
      <Awaken
        awake={start !== undefined}
        load={load}
        props={{ initial: work, start }}
      >
        <div className={styles.code} onClick={wakeOnClick}>
          <CodeBlock language="yaml">{work.pointer}</CodeBlock>
          {work.templates && (
            <CodeBlock language="yaml" title="Templates">
              {work.templates}
            </CodeBlock>
          )}
        </div>
        <div className={styles.results}>
          <div className={styles.toolbar}>
            <Summary report={report} />
            <span className={`${styles.actions} needs-script`}>
              <button
                type="button"
                className="button button--sm button--secondary"
                onClick={() => setStart("edit")}
              >
                Edit
              </button>
              <button
                type="button"
                className="button button--sm button--secondary"
                onClick={() => setStart("step")}
              >
                Step through
              </button>
            </span>
          </div>
          <Result
            report={report}
            lit={new Set(pointed === undefined ? [] : [pointed])}
            onPoint={setPointed}
          />
        </div>
      </Awaken>
    </WidgetFigure>
  );
}
