import { useMemo, useState, type ReactNode } from "react";
import { problemsIn } from "../../../reference/values/node.ts";
import Editor from "../../Editor/index.tsx";
import { spanOf } from "../../PointerWidget/live/linking.ts";
import shared from "../../WidgetFigure/styles.module.css";
import { shownValue } from "../../ValueTree/words.ts";
import Status from "../../ValueWidget/live/Status.tsx";
import live from "../../ValueWidget/live/styles.module.css";
import { useDecoded } from "../../ValueWidget/live/useDecoded.ts";
import Hops from "../Hops.tsx";
import type { Resolution } from "../resolve.ts";
import styles from "../styles.module.css";

interface Props {
  initial: string;
  /** The page's own result, shown until there is another. */
  first: Resolution;
  pages?: Record<string, string>;
}

const start = (): Worker => new Worker(new URL("./worker.ts", import.meta.url));

export default function Live({ initial, first, ...props }: Props): ReactNode {
  const [text, setText] = useState(initial);
  const [pages, setPages] = useState(props.pages ?? {});
  const [entry, setEntry] = useState<string>();
  const decoding = useDecoded<Resolution>(start, text, pages);
  const { parsed, result = first } = decoding;
  const highlights = useMemo(
    () =>
      parsed && entry
        ? [{ ...spanOf(parsed, `/resources${entry}`), className: styles.entry }]
        : [],
    [parsed, entry],
  );

  function edit(next: string): void {
    setText(next);
    // Or the editor would scroll away from the caret.
    setEntry(undefined);
  }

  return (
    <>
      <div className={live.editor}>
        <Editor
          label="Variable, state and resources"
          language="yaml"
          value={text}
          onChange={edit}
          marks={decoding.marks}
          highlights={highlights}
          reveal={highlights[0]?.from}
          autoFocus
        />
      </div>
      <div className={shared.results}>
        <div className={shared.toolbar}>
          <Status text={text} {...decoding} summary={summaryOf(result)} />
          <button
            type="button"
            className="button button--sm button--secondary"
            onClick={() => {
              edit(initial);
              setPages({});
            }}
          >
            Reset
          </button>
        </div>
        <Hops
          resolution={result}
          onPage={(id, from) => setPages({ ...pages, [id]: from })}
          control={(hop, name) => (
            <button
              type="button"
              className="button button--sm button--secondary"
              aria-label={`Show entry: ${name}`}
              aria-pressed={entry === hop.entry}
              onClick={() =>
                setEntry(entry === hop.entry ? undefined : hop.entry)
              }
            >
              Show entry
            </button>
          )}
        />
      </div>
    </>
  );
}

function summaryOf({ hops, node }: Resolution): string {
  const failed = hops.filter(({ problem }) => problem).length;
  const lookUps = `${hops.length} look-up${hops.length === 1 ? "" : "s"}`;
  const value =
    problemsIn(node).length > 0
      ? "The value has a problem."
      : `Decoded${node.value === undefined ? "" : `: ${shownValue(node)}`}.`;
  return `${lookUps}${failed > 0 ? `, ${failed} failed` : ""}. ${value}`;
}
