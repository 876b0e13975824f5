import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import { pointerSections } from "../../../../conformance/pointers/index.ts";
import Message from "../../ui/Message.tsx";
import styles from "./ruled.module.css";

const RULED = pointerSections
  .flatMap(({ vectors }) => vectors)
  .filter(({ basis }) => basis === "ruling");

/** The vectors that rest on one ruling. `ids` are separated by spaces, and `*` matches anything. */
export default function Ruled({ ids }: { ids: string }): ReactNode {
  const vectors = ids.split(" ").flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replaceAll("*", ".*")}$`);
    const found = RULED.filter(({ id }) => matcher.test(id));
    if (found.length === 0)
      throw new Error(
        `No vector with the basis "ruling" matches "${pattern}".`,
      );
    return found;
  });
  return (
    <details className={styles.ruled}>
      <summary>
        {vectors.length} {vectors.length === 1 ? "vector" : "vectors"}
      </summary>
      <ul>
        {vectors.map(({ id, description }) => (
          <li key={id}>
            <Link to={`/conformance/pointers#${id}`}>{id}</Link>:{" "}
            <Message>{description}</Message>
          </li>
        ))}
      </ul>
    </details>
  );
}
