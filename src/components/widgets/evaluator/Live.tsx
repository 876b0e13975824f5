import { javascript } from "@codemirror/lang-javascript";
import type { Remote } from "comlink";
import { useCallback, useMemo, type ReactNode } from "react";
import SOURCES from "../../../../.generated/evaluator/sources.json";
import {
  readEditorText,
  underline,
  type Underline,
} from "../../../models/editor/read-text.ts";
import type { EvaluatorData } from "../../../models/evaluator/attempt.ts";
import type { EvaluatorWorker } from "../../../models/evaluator/worker.ts";
import { lineAndColumn } from "../../../reference/format/parse/index.ts";
import Button from "../../ui/Button.tsx";
import Editor from "../../ui/Editor/index.tsx";
import Failure from "../../ui/Lazy/Failure.tsx";
import { useKeptText } from "../../ui/Lazy/useKeptState.tsx";
import Message from "../../ui/Message.tsx";
import panel from "../../ui/panel.module.css";
import { useWorker } from "../../ui/useWorker.ts";
import Failures from "./Failures.tsx";
import Result from "./Result.tsx";
import Scores from "./Scores.tsx";
import styles from "./styles.module.css";

/** Milliseconds without a key before the code is run. */
const PAUSE = 400;

const TYPESCRIPT = javascript({ typescript: true });

const start = (): Worker =>
  new Worker(new URL("../../../models/evaluator/worker.ts", import.meta.url));

export default function Live({
  step,
  text: example,
}: EvaluatorData): ReactNode {
  const original = SOURCES[step as keyof typeof SOURCES];
  const [source, setSource] = useKeptText("source", original);
  const [text, setText] = useKeptText("example", example);
  const reading = useMemo(() => readEditorText(text), [text]);
  const job = useCallback(
    (attempt: Remote<EvaluatorWorker>) =>
      attempt(source, reading.parsed?.value),
    [source, reading],
  );
  const { answer, last, busy, failure, retry, cancel } = useWorker(
    start,
    job,
    PAUSE,
  );
  const inExample = useMemo(
    () => underline(reading, answer?.faults),
    [reading, answer],
  );
  const inCode = useMemo((): Underline[] => {
    const { message = "", at } = answer?.broken ?? {};
    return at === undefined
      ? []
      : [{ from: at, to: at + 1, severity: "error", message }];
  }, [answer]);

  function reset(): void {
    setSource(original);
    setText(example);
  }

  return (
    <>
      <div className={styles.editor}>
        <p>The evaluator so far</p>
        <Editor
          label="The evaluator so far"
          value={source}
          onChange={setSource}
          extension={TYPESCRIPT}
          underlines={inCode}
          autoFocus
        />
      </div>
      <div className={styles.editor}>
        <p>An example for it</p>
        <Editor
          label="An example for it"
          language="yaml"
          value={text}
          onChange={setText}
          underlines={inExample}
        />
      </div>
      <div className={panel.results}>
        <div role="status" className={styles.status} aria-busy={busy}>
          {answer?.broken && (
            <p className={styles.fault}>
              The code does not load: <Message>{answer.broken.message}</Message>
            </p>
          )}
          {inExample.map(({ from, message }, index) => (
            <p key={index} className={styles.fault}>
              Line {lineAndColumn(text, from).line} of the example:{" "}
              <Message>{message}</Message>
            </p>
          ))}
          {failure && (
            <Failure retry={retry}>The run stopped: {failure}</Failure>
          )}
          {last?.result && <Result outcome={last.result} />}
          {last?.scores && <Scores scores={last.scores} />}
        </div>
        {last?.scores?.map((score) => (
          <Failures key={score.version} {...score} />
        ))}
        <span className={panel.actions}>
          {busy && "Running…"}
          <Button disabled={!busy} onClick={() => cancel("you ended it.")}>
            Stop
          </Button>
          <Button onClick={reset}>Reset</Button>
        </span>
      </div>
    </>
  );
}
