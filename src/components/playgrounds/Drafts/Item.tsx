import { useId, useState, type ReactNode } from "react";
import type { Draft } from "../../../models/sharing/draft.ts";
import { firstWords } from "../../../models/sharing/first-words.ts";
import type { Drafted } from "../../../models/sharing/tab-draft.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { counted } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import { saveFile } from "../files.tsx";
import styles from "./styles.module.css";

interface Props<Work> {
  stored: Drafted<Work>;
  draft: Draft<Work>;
  /** Whether it is the one on the page. */
  current: boolean;
  onOpen(): void;
  onDelete(): void;
}

const TIME = new Intl.DateTimeFormat("en", {
  dateStyle: "medium",
  timeStyle: "short",
});

const UNTIL = {
  browser: undefined,
  tab: "kept only until this tab is closed",
  page: "kept only until a reload",
};

export default function Item<Work>(props: Props<Work>): ReactNode {
  const { stored, draft, current, onOpen, onDelete } = props;
  const { work, savedAt } = draft;
  const [asked, setAsked] = useState(false);
  const wordsId = useId();
  const texts = work ? stored.texts(work) : [draft.text];
  const text = texts.filter((each) => each !== "").join("\n\n");
  const facts = [
    savedAt === undefined ? "Time not recorded" : TIME.format(savedAt),
    counted(text.length, "character"),
    current && "on the page now",
    UNTIL[draft.lasting],
  ];
  return (
    <li aria-current={current}>
      <div id={wordsId}>
        {draft.fault ? (
          visibly(draft.fault)
        ) : (
          <samp>
            {visibly(firstWords(texts, stored.presets.flatMap(stored.texts)))}
          </samp>
        )}
        <small>{facts.filter(Boolean).join(" · ")}</small>
      </div>
      <div role="group" aria-labelledby={wordsId} className={styles.actions}>
        {work && !current && <Button onClick={onOpen}>Open</Button>}
        <Button
          onClick={() => saveFile(`${stored.name}-draft.txt`, new Blob([text]))}
        >
          Download
        </Button>
        {!current && (
          <Button
            // A double click is not an answer.
            onClick={({ detail }) =>
              asked && detail < 2 ? onDelete() : setAsked(true)
            }
            onBlur={() => setAsked(false)}
          >
            {asked ? "Delete for good?" : "Delete"}
          </Button>
        )}
      </div>
    </li>
  );
}
