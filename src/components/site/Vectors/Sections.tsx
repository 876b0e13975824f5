import Link from "@docusaurus/Link";
import useBrokenLinks from "@docusaurus/useBrokenLinks";
import Heading from "@theme/Heading";
import type { ComponentType, CSSProperties, ReactNode } from "react";
import type { Section, Vector } from "../../../../conformance/vector.ts";
import { draftName } from "../../../reference/format/versions.ts";
import Message from "../../ui/Message.tsx";
import styles from "./styles.module.css";

interface Props<V extends Vector> {
  sections: Section<V>[];
  /** Shows what is particular to one kind of vector. */
  Body: ComponentType<{ vector: V }>;
}

/** An index, then each section with a link to its rules, and each vector with an anchor. */
export default function Sections<V extends Vector>({
  sections,
  Body,
}: Props<V>): ReactNode {
  const links = useBrokenLinks();
  for (const { vectors } of sections)
    vectors.forEach(({ id }) => links.collectAnchor(id));

  return (
    <>
      <nav aria-label="Sections">
        <ul className={styles.index}>
          {sections.map(({ id, title }) => (
            <li key={id}>
              <a href={`#${id}`}>{title}</a>
            </li>
          ))}
        </ul>
      </nav>
      {sections.map(({ id, title, vectors }) => (
        <section key={id} data-search="off">
          <Heading as="h2" id={id} className={styles.title}>
            {title}
          </Heading>
          <p>
            {vectors.length} vectors for{" "}
            <Link to={vectors[0].rule}>these rules</Link>.
          </p>
          <ul
            className={styles.vectors}
            style={{ "--count": vectors.length } as CSSProperties}
          >
            {vectors.map((vector) => (
              <li key={vector.id} id={vector.id}>
                <a href={`#${vector.id}`}>{vector.id}</a>
                {vector.basis === "ruling" && (
                  <strong className={styles.tag}>
                    <Link to="/docs/reference/rulings">Our ruling</Link>
                  </strong>
                )}
                {vector.since && (
                  <strong className={styles.tag}>
                    Since {draftName(vector.since)}
                  </strong>
                )}
                {vector.before && (
                  <strong className={styles.tag}>
                    Before {draftName(vector.before)}
                  </strong>
                )}
                <p>
                  <Message>{vector.description}</Message>
                </p>
                <Body vector={vector} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
