import Link from "@docusaurus/Link";
import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import downloads from "../../../../.generated/vectors/downloads.json";
import { figure } from "../../../reference/format/wording.ts";

/** Every kind of vector, with its page and its file for each version. */
export default function Downloads(): ReactNode {
  return (
    <ul>
      {downloads.map(({ kind, tests, files }) => (
        <li key={kind}>
          <Link to={`/conformance/${kind}`}>
            <strong>{tests}</strong>
          </Link>
          <ul>
            {files.map((file) => (
              <Download key={file.path} {...file} />
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

interface File {
  path: string;
  total: number;
  rulings: number;
}

function Download({ path, total, rulings }: File): ReactNode {
  return (
    <li>
      <a href={useBaseUrl(`/conformance/${path}`)} download>
        {path}
      </a>
      : {figure(total)} vectors
      {rulings > 0 && `, of which ${rulings} rest on our rulings`}
    </li>
  );
}
