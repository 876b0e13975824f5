import type { Remote } from "comlink";
import { useCallback, type ReactNode } from "react";
import TILL from "../../../../.generated/pebble/source.json";
import type { Underline } from "../../../models/editor/read-text.ts";
import type { PebbleWorker } from "../../../models/pebble/worker.ts";
import type { Session } from "../../../models/program/debugger/index.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Editor from "../../ui/Editor/index.tsx";
import Failure from "../../ui/Lazy/Failure.tsx";
import { useKeptText } from "../../ui/Lazy/useKeptState.tsx";
import { useLastDefined, useWorker } from "../../ui/useWorker.ts";
import Viewer from "../../views/Viewer/index.tsx";
import styles from "./styles.module.css";

/** Milliseconds without a key before the source is compiled. */
const PAUSE = 250;

const start = (): Worker =>
  new Worker(new URL("../../../models/pebble/worker.ts", import.meta.url));

/** Gives each run a viewer of its own. */
let runs = 0;

export default function Live(): ReactNode {
  const [source, setSource] = useKeptText("source", TILL);
  const [words, setWords] = useKeptText("arguments", "120, 2");
  const job = useCallback(
    async (worker: Remote<PebbleWorker>) => {
      const { message, span } = await worker.attempt(source, words);
      const session = (await worker.session()) as Session | undefined;
      const underlines: Underline[] = span
        ? [{ from: span.start, to: span.end, severity: "error", message }]
        : [];
      return { message, underlines, run: session && { session, key: runs++ } };
    },
    [source, words],
  );
  const { answer, busy, failure, retry } = useWorker(start, job, PAUSE);
  const run = useLastDefined(answer?.run);

  return (
    <>
      <div className={styles.editor}>
        <Editor
          label="Pebble source"
          value={source}
          onChange={setSource}
          underlines={answer?.underlines}
          autoFocus
        />
      </div>
      <div className={styles.call}>
        <label>
          Arguments of <code>main</code>{" "}
          <input
            value={words}
            onChange={({ target }) => setWords(target.value)}
            spellCheck={false}
          />
        </label>
        <p
          role="status"
          className={busy || answer?.run ? undefined : styles.fault}
        >
          {busy ? "Compiling…" : visibly(answer?.message ?? "Not run.")}
        </p>
      </div>
      {failure && (
        <Failure retry={retry}>The compiler stopped: {failure}</Failure>
      )}
      {run && (
        // The last run stays in place, but it is no longer of the text above.
        <div className={styles.viewer} inert={!answer?.run}>
          <Viewer key={run.key} session={run.session} />
        </div>
      )}
    </>
  );
}
