import { useMemo, useState, type ReactNode } from "react";
import type { Syntax } from "../../reference/format/parse/index.ts";
import CopyButton from "../CopyButton/index.tsx";
import Editor from "../Editor/index.tsx";
import { print, review } from "./review.ts";
import Verdict from "./Verdict.tsx";
import styles from "./styles.module.css";

interface Draft {
  syntax: Syntax;
  text: string;
  /** The draft that this one was converted from: switching back restores its comments. */
  before?: Draft;
}

interface Props extends Draft {
  schema: string;
  title: string;
}

const BUTTON = "button button--sm button--secondary";

export default function Live({ schema, title, ...start }: Props): ReactNode {
  const [draft, setDraft] = useState<Draft>(start);
  const { text } = draft;
  const { parsed, problems } = useMemo(
    () => review(schema, text),
    [schema, text],
  );
  // An object that the reader pastes sets the syntax. A scalar may be either.
  const telling = typeof parsed?.value === "object" && text !== start.text;
  const syntax = telling && !draft.before ? parsed.syntax : draft.syntax;

  function switchTo(wanted: Syntax): void {
    if (wanted === syntax || !parsed) return;
    const converted = print(parsed.value, wanted);
    setDraft(
      draft.before ?? {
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
          onChange={(changed) => setDraft({ syntax, text: changed })}
          language={syntax}
          marks={problems}
          autoFocus
        />
      </div>
      <div className={styles.footer}>
        <Verdict schema={schema} problems={problems} live />
        <div className={styles.tools}>
          <div role="group" aria-label="Syntax" className={styles.syntax}>
            {(["yaml", "json"] as const).map((each) => (
              <button
                key={each}
                type="button"
                className={BUTTON}
                aria-pressed={each === syntax}
                disabled={!parsed && each !== syntax}
                onClick={() => switchTo(each)}
              >
                {each.toUpperCase()}
              </button>
            ))}
          </div>
          <button
            type="button"
            className={BUTTON}
            onClick={() => setDraft(start)}
          >
            Reset
          </button>
          <CopyButton text={text} />
        </div>
      </div>
    </>
  );
}
