import { useRef, type ReactNode } from "react";
import { schemaNames } from "../../reference/format/schemas.ts";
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
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className={styles.row}>
      <button
        type="button"
        className="button button--sm button--primary"
        onClick={() => picker.current!.click()}
      >
        Choose files…
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...target.files!]);
          // Or choosing the same file again, after mending it, would do nothing.
          target.value = "";
        }}
      />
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
