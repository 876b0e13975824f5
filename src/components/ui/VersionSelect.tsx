import type { ReactNode } from "react";
import { VERSIONS, type Version } from "../../reference/format/versions.ts";

interface Props<Choice> {
  label: string;
  value: Choice;
  onChange(version: Choice): void;
  /** The words for `""`, if choosing no version is allowed. */
  none?: string;
  className?: string;
}

export default function VersionSelect<Choice extends Version | "">({
  label,
  value,
  onChange,
  none,
  className,
}: Props<Choice>): ReactNode {
  return (
    <label className={className}>
      {label}{" "}
      <select
        value={value}
        onChange={({ target }) => onChange(target.value as Choice)}
      >
        {none && <option value="">{none}</option>}
        {VERSIONS.toReversed().map((version) => (
          <option key={version}>{version}</option>
        ))}
      </select>
    </label>
  );
}
