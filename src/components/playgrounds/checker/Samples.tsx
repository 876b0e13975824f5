import type { ReactNode } from "react";
import samples from "../../../../.generated/checker/samples.json";
import { BLANK, type CheckWork } from "../../../models/checker/work.ts";
import Button from "../../ui/Button.tsx";
import { useRestorable } from "../presets.tsx";
import styles from "./styles.module.css";

interface Props {
  work: CheckWork;
  onChange(work: CheckWork): void;
}

/** A sample takes the place of the reader's text, which can be brought back. */
export default function Samples({ work, onChange }: Props): ReactNode {
  const isOwn =
    work.text.trim() !== "" && samples.every(({ text }) => text !== work.text);
  const { replace, restoreButton } = useRestorable(
    isOwn ? work : undefined,
    onChange,
  );
  return (
    <div className={styles.row} role="group" aria-label="Samples">
      <span className={styles.muted}>Try a sample:</span>
      {samples.map(({ title, text }) => (
        <Button key={title} onClick={() => replace({ ...BLANK, text })}>
          {title}
        </Button>
      ))}
      {restoreButton}
    </div>
  );
}
