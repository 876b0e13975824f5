import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import { filesOf } from "../../../../conformance/files.ts";
import type { Vector } from "../../../../conformance/vector.ts";
import { VERSIONS } from "../../../reference/format/versions.ts";
import { figure } from "../../../reference/format/wording.ts";

export default function Downloads(): ReactNode {
  return (
    <ul>
      {VERSIONS.toReversed().flatMap((version) =>
        Object.entries(filesOf(version)).map(([name, { vectors }]) => {
          const path = `${version}/${name}.json`;
          return <Download key={path} path={path} vectors={vectors} />;
        }),
      )}
    </ul>
  );
}

function Download({
  path,
  vectors,
}: {
  path: string;
  vectors: Vector[];
}): ReactNode {
  const rulings = vectors.filter(({ basis }) => basis === "ruling").length;
  return (
    <li>
      <a href={useBaseUrl(`/conformance/${path}`)} download>
        {path}
      </a>
      : {figure(vectors.length)} vectors
      {rulings > 0 && `, of which ${rulings} are our rulings`}
    </li>
  );
}
