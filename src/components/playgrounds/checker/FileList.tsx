import type { ReactNode } from "react";
import { visibly } from "../../../reference/format/visible.ts";
import { counted } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import styles from "./styles.module.css";

interface Props {
  files: File[];
  onRemove(file: File): void;
}

export default function FileList({ files, onRemove }: Props): ReactNode {
  return (
    <ul className={styles.files} aria-label="Files">
      {files.map((file, index) => (
        <li key={index}>
          <strong>{visibly(file.name)}</strong>
          <span className={styles.muted}>{sizeOf(file.size)}</span>
          <Button
            aria-label={`Remove ${visibly(file.name)}`}
            onClick={() => onRemove(file)}
          >
            Remove
          </Button>
        </li>
      ))}
    </ul>
  );
}

function sizeOf(bytes: number): string {
  if (bytes < 1e3) return counted(bytes, "byte");
  return bytes < 1e6
    ? `${(bytes / 1e3).toFixed(1)} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
}
