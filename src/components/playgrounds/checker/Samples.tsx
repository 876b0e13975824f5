import type { ReactNode } from "react";
import samples from "../../../../.generated/checker/samples.json";
import { BLANK, type CheckWork } from "../../../models/checker/work.ts";
import Button from "../../ui/Button.tsx";
import styles from "./styles.module.css";

interface Props {
  onChoose(work: CheckWork): void;
  children: ReactNode;
}

export const SAMPLES = samples.map(({ text }) => ({ ...BLANK, text }));

export default function Samples({ onChoose, children }: Props): ReactNode {
  return (
    <div className={styles.row} role="group" aria-label="Samples">
      <span className={styles.muted}>Try a sample:</span>
      {samples.map(({ title }, index) => (
        <Button key={title} onClick={() => onChoose(SAMPLES[index])}>
          {title}
        </Button>
      ))}
      {children}
    </div>
  );
}
