import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import ruled from "../../../../.generated/vectors/ruled.json";
import Message from "../../ui/Message.tsx";
import styles from "./ruled.module.css";

interface Props {
  /** The kind of vector, as in `conformance/files.ts`. */
  kind?: string;
  /** Separated by spaces. `*` matches anything. */
  ids: string;
}

/** The vectors that rest on one ruling. */
export default function Ruled({ kind = "pointers", ids }: Props): ReactNode {
  const vectors = ids.split(" ").flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replaceAll("*", ".*")}$`);
    const found = ruled.filter(
      (one) => one.kind === kind && matcher.test(one.id),
    );
    if (found.length === 0)
      throw new Error(
        `No vector of ${kind} with the basis "ruling" matches "${pattern}".`,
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
            <Link to={`/conformance/${kind}#${id}`}>{id}</Link>:{" "}
            <Message>{description}</Message>
          </li>
        ))}
      </ul>
    </details>
  );
}
