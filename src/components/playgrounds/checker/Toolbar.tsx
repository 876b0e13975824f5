import type { ReactNode } from "react";
import { schemasFor, type CheckWork } from "../../../models/checker/work.ts";
import VersionSelect from "../../ui/VersionSelect.tsx";
import { FilePicker } from "../files.tsx";
import styles from "./styles.module.css";

interface Props {
  work: CheckWork;
  onChange(work: CheckWork): void;
  onFiles(files: File[]): void;
  children: ReactNode;
}

export default function Toolbar({
  work,
  onChange,
  onFiles,
  children,
}: Props): ReactNode {
  const { schema, version } = work;
  function chooseVersion(version: CheckWork["version"]): void {
    const kept = schemasFor(version).includes(schema) ? schema : "";
    onChange({ ...work, schema: kept, version });
  }
  return (
    <div className={styles.row}>
      <FilePicker primary onFiles={onFiles}>
        Choose files…
      </FilePicker>
      <label className={styles.schema}>
        Read as{" "}
        <select
          value={schema}
          onChange={({ target }) => onChange({ ...work, schema: target.value })}
        >
          <option value="">whatever is found</option>
          {schemasFor(version).map((name) => (
            <option key={name} value={name}>
              {name.replace("ethdebug/format/", "")}
            </option>
          ))}
        </select>
      </label>
      <VersionSelect
        label="Version"
        none="by its stamp"
        value={version}
        onChange={chooseVersion}
      />
      {children}
    </div>
  );
}
