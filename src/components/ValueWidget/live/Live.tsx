import useBaseUrl from "@docusaurus/useBaseUrl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { changedIds } from "../../../reference/values/changes.ts";
import type { ValueNode } from "../../../reference/values/index.ts";
import { problemsIn } from "../../../reference/values/node.ts";
import { templatesFor } from "../../../reference/values/site.ts";
import Editor from "../../Editor/index.tsx";
import shared from "../../WidgetFigure/styles.module.css";
import { toWork } from "../../PointerWidget/to-work.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
} from "../../PointerWidget/work.ts";
import { encodeLink } from "../../sharing/link.ts";
import ValueTree from "../../ValueTree/index.tsx";
import Status from "./Status.tsx";
import styles from "./styles.module.css";
import { useDecoded } from "./useDecoded.ts";
import type { Outcome } from "./worker.ts";

interface Props {
  initial: string;
  /** The page's own result: shown until there is another, and what changes are marked against. */
  first: ValueNode;
  /** Set if the reader woke the widget by turning a page. */
  pages?: Record<string, string>;
}

const startWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url));

export default function Live(props: Props): ReactNode {
  const { initial, first } = props;
  const [text, setText] = useState(initial);
  const [pages, setPages] = useState(props.pages ?? {});
  const [refusal, setRefusal] = useState<string>();
  const decoding = useDecoded<Outcome>(startWorker, text, pages);
  const { result: decoded, marks } = decoding;
  const playground = useBaseUrl(POINTER_PLAYGROUND);
  const node = decoded?.node ?? first;
  const comparable = Object.values(pages).every((start) => start === "0");

  // The button that woke the widget is gone, so the focus needs a new place.
  const results = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (props.pages) results.current!.focus({ preventScroll: true });
  }, [props.pages]);

  function explain({ pointer }: ValueNode): void {
    const { state, templates: all = {} } = decoded!.scenario;
    const templates = templatesFor(pointer!, all);
    const work = toWork({ pointer: pointer!, templates, state });
    try {
      open(
        playground + encodeLink(storedPointerWork, work),
        "_blank",
        "noopener",
      );
    } catch (error) {
      setRefusal((error as Error).message);
    }
  }

  return (
    <>
      <div className={styles.editor}>
        <Editor
          label="Type, pointer and state"
          language="yaml"
          value={text}
          onChange={setText}
          marks={marks}
          autoFocus={!props.pages}
        />
      </div>
      <div className={shared.results} ref={results} tabIndex={-1}>
        <Status text={text} {...decoding} summary={summaryOf(node)} />
        <ValueTree
          label="Decoded value"
          nodes={[node]}
          changed={comparable ? changedIds([first], [node]) : undefined}
          onPage={(id, start) => setPages({ ...pages, [id]: start })}
          onExplain={decoded && explain}
        />
        <span className={shared.actions}>
          <button
            type="button"
            className="button button--sm button--secondary"
            onClick={() => {
              setText(initial);
              setPages({});
            }}
          >
            Reset
          </button>
          {refusal && <span role="alert">{refusal}</span>}
        </span>
      </div>
    </>
  );
}

function summaryOf(node: ValueNode): string {
  const problems = problemsIn(node).length;
  if (problems === 0) return "Decoded.";
  return `Decoded, with ${problems} problem${problems === 1 ? "" : "s"}.`;
}
