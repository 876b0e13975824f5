import type { ReactNode } from "react";
import type {
  SolidityWork,
  SourceFile,
} from "../../../models/solidity/work.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import styles from "./styles.module.css";

/** Text that was taken off the page, and is kept nowhere else. */
export type Taken =
  { work: SolidityWork } | { file: SourceFile; wasMain: boolean };

interface Props {
  taken: readonly Taken[];
  /** Whether there is no room for another file. */
  full: boolean;
  onRestore(item: Taken): void;
  onForget(item: Taken): void;
}

export default function UndoNotices(props: Props): ReactNode {
  const { taken, full, onRestore, onForget } = props;
  return (
    <div role="status">
      {taken.map((item, index) => (
        <div key={index} className={styles.undo}>
          {"file" in item
            ? `${visibly(item.file.name)} was removed.`
            : `Your work on ${visibly(item.work.main)} was replaced.`}
          <Button
            disabled={full && "file" in item}
            onClick={() => onRestore(item)}
          >
            Undo
          </Button>
          <Button onClick={() => onForget(item)}>Dismiss</Button>
        </div>
      ))}
    </div>
  );
}
