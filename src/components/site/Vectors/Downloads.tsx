import Link from "@docusaurus/Link";
import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import { pointerSections } from "../../../../conformance/pointers/index.ts";
import { schemaSections } from "../../../../conformance/schemas/index.ts";
import type { Section, Vector } from "../../../../conformance/vector.ts";
import { figure } from "../../../reference/format/wording.ts";

export default function Downloads(): ReactNode {
  return (
    <ul>
      <Download
        name="pointers"
        sections={pointerSections}
        subject="a pointer evaluator"
      />
      <Download
        name="schemas"
        sections={schemaSections}
        subject="a validator or parser"
      />
    </ul>
  );
}

function Download({
  name,
  sections,
  subject,
}: {
  name: string;
  sections: Section<Vector>[];
  subject: string;
}): ReactNode {
  const vectors = sections.flatMap((section) => section.vectors);
  const rulings = vectors.filter(({ basis }) => basis === "ruling").length;
  return (
    <li>
      <a href={useBaseUrl(`/conformance/${name}.json`)} download>
        {name}.json
      </a>{" "}
      tests {subject} with {figure(vectors.length)} vectors
      {rulings > 0 && `, of which ${rulings} are our rulings`}.{" "}
      <Link to={`/conformance/${name}`}>Browse the vectors for {name}</Link>.
    </li>
  );
}
