// The way out of a crash that the reader's own edit causes, which a retry would only repeat.
import type { ReactNode } from "react";
import { visiblyInLines } from "../../../reference/format/visible.ts";
import Button from "../Button.tsx";
import CopyButton from "../CopyButton.tsx";
import { focusAround } from "./Failure.tsx";
import styles from "./rescue.module.css";

interface Props {
  texts: string[];
  onStartOver(): void;
}

export function Rescue({ texts, onStartOver }: Props): ReactNode {
  return (
    <>
      <p className={styles.offer}>
        <span>
          Trying again keeps your edits. If they cause the crash, start over
          {texts.length > 0 && ", and they will stay below for you to copy"}.
        </span>
        <Button
          onClick={(event) => {
            focusAround(event);
            onStartOver();
          }}
        >
          Start over
        </Button>
      </p>
      <SetAside texts={texts} />
    </>
  );
}

export function SetAside({ texts }: { texts: string[] }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <details open className={styles.setAside}>
      <summary>Your text at the time of the crash</summary>
      {texts.map((text, index) => (
        <div key={index}>
          <pre tabIndex={0}>{visiblyInLines(text)}</pre>
          <CopyButton text={text} />
        </div>
      ))}
    </details>
  );
}
