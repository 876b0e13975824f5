import TILL from "@site/.generated/pebble/source.json";
import Failure from "@site/src/components/Awaken/Failure.tsx";
import Editor, { type Mark } from "@site/src/components/Editor/index.tsx";
import { useWorker } from "@site/src/components/hooks/useWorker.ts";
import Viewer from "@site/src/components/Viewer/index.tsx";
import type { Session } from "@site/src/reference/solidity/debugger/index.ts";
import type { Remote } from "comlink";
import { useEffect, useState, type ReactNode } from "react";
import styles from "./styles.module.css";
import type { WorkbenchWorker } from "./worker.ts";

interface Input {
  source: string;
  words: string;
}

interface Outcome {
  message: string;
  session?: Session;
  marks?: Mark[];
  /** Why the worker gave no answer. */
  failure?: string;
}

/** Milliseconds without a key before the source is compiled. */
const PAUSE = 250;

const start = (): Worker => new Worker(new URL("./worker.ts", import.meta.url));

async function ask(
  worker: Remote<WorkbenchWorker>,
  { source, words }: Input,
): Promise<Outcome> {
  const { message, span } = await worker.attempt(source, words);
  const marks: Mark[] = span
    ? [{ from: span.start, to: span.end, severity: "error", message }]
    : [];
  return {
    message,
    marks,
    session: (await worker.session()) as Session | undefined,
  };
}

export default function Live(): ReactNode {
  const [input, setInput] = useState({ source: TILL, words: "120, 2" });
  const [outcome, setOutcome] = useState<Outcome & { of: Input }>();
  const [run, setRun] = useState<{ session: Session; key: number }>();
  const inWorker = useWorker<WorkbenchWorker>(start);

  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const told = await inWorker((worker) => ask(worker, input)).catch(
        ({ message }: Error): Outcome => ({
          message: "Not run.",
          failure: message,
        }),
      );
      if (!wanted) return;
      setOutcome({ ...told, of: input });
      const { session } = told;
      if (session) setRun((last) => ({ session, key: (last?.key ?? 0) + 1 }));
    }, PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [input, inWorker]);

  const current = outcome?.of === input ? outcome : undefined;
  return (
    <>
      <div className={styles.editor}>
        <Editor
          label="Pebble source"
          value={input.source}
          onChange={(source) => setInput((last) => ({ ...last, source }))}
          marks={current?.marks}
          autoFocus
        />
      </div>
      <div className={styles.call}>
        <label>
          Arguments of <code>main</code>{" "}
          <input
            value={input.words}
            onChange={({ target }) =>
              setInput({ ...input, words: target.value })
            }
            spellCheck={false}
          />
        </label>
        <p
          role="status"
          className={current && !current.session ? styles.fault : undefined}
        >
          {current?.message ?? "Compiling…"}
        </p>
      </div>
      {current?.failure && (
        <Failure retry={() => setInput({ ...input })}>
          The compiler stopped: {current.failure}
        </Failure>
      )}
      {run && (
        // The last run stays in place, but it is no longer of the text above.
        <div className={styles.viewer} inert={!current?.session}>
          <Viewer key={run.key} session={run.session} />
        </div>
      )}
    </>
  );
}
