import { useMemo, useState, type ReactNode } from "react";
import { print, review } from "../../../models/example/review.ts";
import type { Syntax } from "../../../reference/format/parse/index.ts";
import Button from "../../ui/Button.tsx";
import CopyButton from "../../ui/CopyButton.tsx";
import Editor from "../../ui/Editor/index.tsx";
import { useKeptState } from "../../ui/Lazy/useKeptState.tsx";
import { useShareEdit } from "../companion.ts";
import type { LiveProps } from "../widget.tsx";
import Verdict from "./Verdict.tsx";
import styles from "./styles.module.css";

interface Edited {
  syntax: Syntax;
  text: string;
  /** The text that this one was converted from: switching back restores its comments. */
  before?: Edited;
}

export default function Live(
  props: LiveProps<Edited & { schema: string; pair?: number }>,
): ReactNode {
  const { schema, version, pair, title = "" } = props;
  const start = { syntax: props.syntax, text: props.text };
  const [edited, setEdited] = useKeptState<Edited>(
    "example",
    start,
    ({ text }) => [text],
  );
  const { text } = edited;
  const { parsed, problems } = useMemo(
    () => review(schema, text, version, props.text),
    [schema, text, version, props.text],
  );
  // The companion is left as it is until the first change, and follows a reset too.
  const [touched, setTouched] = useState(false);
  if (!touched && text !== start.text) setTouched(true);
  const edit = useMemo(() => ({ value: parsed?.value }), [parsed]);
  useShareEdit(pair, touched ? edit : undefined);
  // An object that the reader pastes sets the syntax. A scalar may be either.
  const telling = typeof parsed?.value === "object" && text !== start.text;
  const syntax = telling && !edited.before ? parsed.syntax : edited.syntax;

  function switchTo(wanted: Syntax): void {
    if (wanted === syntax || !parsed) return;
    const converted = print(parsed.value, wanted);
    setEdited(
      edited.before ?? {
        syntax: wanted,
        text: converted,
        before: { syntax, text },
      },
    );
  }

  return (
    <>
      <div className={styles.editor}>
        <Editor
          label={`Edit the example: ${title.replaceAll("`", "")}`}
          value={text}
          onChange={(changed) => setEdited({ syntax, text: changed })}
          language={syntax}
          underlines={problems}
          autoFocus
        />
      </div>
      <div className={styles.footer}>
        <Verdict schema={schema} problems={problems} live />
        <div className={styles.tools}>
          <div role="group" aria-label="Syntax" className={styles.syntax}>
            {(["yaml", "json"] as const).map((each) => (
              <Button
                key={each}
                aria-pressed={each === syntax}
                disabled={!parsed && each !== syntax}
                onClick={() => switchTo(each)}
              >
                {each.toUpperCase()}
              </Button>
            ))}
          </div>
          <Button onClick={() => setEdited(start)}>Reset</Button>
          <CopyButton text={text} />
        </div>
      </div>
    </>
  );
}
