import type { ReactNode } from "react";
import { schemaNames } from "../../../reference/format/schemas.ts";
import { FilePicker } from "../files.tsx";
import styles from "./styles.module.css";

interface Props {
  schema: string;
  onSchema(schema: string): void;
  onFiles(files: File[]): void;
  children: ReactNode;
}

export default function Toolbar({
  schema,
  onSchema,
  onFiles,
  children,
}: Props): ReactNode {
  return (
    <div className={styles.row}>
      <FilePicker primary onFiles={onFiles}>
        Choose files…
      </FilePicker>
      <label className={styles.schema}>
        Read as{" "}
        <select
          value={schema}
          onChange={({ target }) => onSchema(target.value)}
        >
          <option value="">whatever is found</option>
          {schemaNames.map((name) => (
            <option key={name} value={name}>
              {name.replace("ethdebug/format/", "")}
            </option>
          ))}
        </select>
      </label>
      {children}
    </div>
  );
}
