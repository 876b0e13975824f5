import type { ReactNode } from "react";
import { lineAndColumn } from "../../../reference/format/parse/index.ts";
import Failure from "../../Awaken/Failure.tsx";
import Words from "../../Words/index.tsx";
import styles from "./styles.module.css";
import type { Decoded } from "./useDecoded.ts";

interface Props extends Omit<Decoded<unknown>, "result"> {
  text: string;
  /** What to announce once the text is decoded. */
  summary: string;
}

/** Announces the result, or what stands in its way. */
export default function Status({
  text,
  marks,
  failure,
  busy,
  summary,
}: Props): ReactNode {
  return (
    <div role="status" className={styles.status}>
      {marks.map(({ from, message }, index) => (
        <p key={index} className={styles.fault}>
          Line {lineAndColumn(text, from).line}: <Words>{message}</Words>
        </p>
      ))}
      {failure && (
        <Failure retry={failure.retry}>
          The decoder stopped: {failure.message}
        </Failure>
      )}
      {marks.length > 0 || failure
        ? "Below is the last value that could be decoded."
        : !busy && summary}
    </div>
  );
}
