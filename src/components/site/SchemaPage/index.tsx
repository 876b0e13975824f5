// The pieces that generated spec pages are built from.
import useBaseUrl from "@docusaurus/useBaseUrl";
import useBrokenLinks from "@docusaurus/useBrokenLinks";
import clsx from "clsx";
import type { ReactNode } from "react";
import {
  draftName,
  isBefore,
  LATEST_VERSION,
  type Version,
} from "../../../reference/format/versions.ts";
import { useVersion } from "../../ui/useVersion.ts";
import { PageVersion } from "../versions/index.tsx";
import styles from "./styles.module.css";

interface Parent {
  children?: ReactNode;
}

export function Identity({ name }: { name: string }): ReactNode {
  return (
    <p className={styles.identity}>
      <code>
        schema:ethdebug/format/
        <wbr />
        {name}
      </code>
      <PageVersion />
    </p>
  );
}

// The roles are spelled out because narrow screens stack the cells, and some
// browsers then stop treating them as a table.
export function Fields({ children }: Parent): ReactNode {
  return (
    <table role="table" className={styles.fields}>
      <thead role="rowgroup">
        <tr role="row">
          {["Field", "Type", "Meaning"].map((title) => (
            <th key={title} role="columnheader" scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody role="rowgroup">{children}</tbody>
    </table>
  );
}

const PRESENCE = {
  required: "required",
  optional: "optional",
  forbidden: "not allowed",
  pattern: "any name that matches",
};

interface FieldProps extends Parent {
  name: string;
  /** The way to the object that has the field, such as `list.`. */
  parent?: string;
  presence: keyof typeof PRESENCE;
  ids: string[];
}

export function Field(props: FieldProps): ReactNode {
  const { name, parent, presence, ids, children } = props;
  const { collectAnchor } = useBrokenLinks();
  ids.forEach((each) => collectAnchor(each));
  const [id, alias] = ids;
  const label = (
    <code>
      {parent?.split(/(?<=\.)/).map((step, index) => (
        <span key={index} className={styles.parent}>
          {step}
          <wbr />
        </span>
      ))}
      {name}
    </code>
  );
  return (
    <tr role="row" id={id}>
      <th role="rowheader" scope="row" id={alias} className={styles.name}>
        {id ? <a href={`#${id}`}>{label}</a> : label}{" "}
        <span
          className={clsx(
            styles.presence,
            presence === "required" && styles.required,
          )}
        >
          {PRESENCE[presence]}
        </span>
      </th>
      {children}
    </tr>
  );
}

export function Type({ children }: Parent): ReactNode {
  return (
    <td role="cell" className={styles.type}>
      {children}
    </td>
  );
}

export function Meaning({ children }: Parent): ReactNode {
  return (
    <td role="cell" className={styles.meaning}>
      {children}
    </td>
  );
}

export function Source({
  name,
  since,
  children,
}: Parent & { name: string; since?: Version }): ReactNode {
  const shown = useVersion();
  const version = since && isBefore(shown, since) ? since : shown;
  const fileName = `${name.replaceAll("/", "-")}.json`;
  return (
    <>
      <p>
        <a
          href={useBaseUrl(
            `/schemas/${version === LATEST_VERSION ? "" : `${version}/`}${name}.json`,
          )}
          download={fileName}
        >
          Download this schema as JSON
        </a>
        , as it is in {draftName(version)}. The file includes every schema that
        it refers to, so it works alone.
      </p>
      <details className={styles.source}>
        <summary>
          spec/{name}.schema.yaml
          {shown !== LATEST_VERSION && `, of ${draftName(LATEST_VERSION)}`}
        </summary>
        {children}
      </details>
    </>
  );
}
