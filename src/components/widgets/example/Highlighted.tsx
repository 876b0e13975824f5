import { Highlight } from "prism-react-renderer";
import type { MouseEvent, ReactNode } from "react";
import { prismTheme } from "../../../css/prism-theme.ts";
import styles from "./styles.module.css";

interface Props {
  text: string;
  syntax: string;
  onClick(event: MouseEvent): void;
}

export default function Highlighted({
  text,
  syntax,
  onClick,
}: Props): ReactNode {
  return (
    <Highlight code={text} language={syntax} theme={prismTheme}>
      {({ tokens, getTokenProps }) => (
        <pre className={styles.code} tabIndex={0} onClick={onClick}>
          <code>
            {tokens.map((line, row) => (
              <span key={row}>
                {line.map((token, column) =>
                  token.empty ? null : (
                    <span key={column} {...getTokenProps({ token })} />
                  ),
                )}
                {"\n"}
              </span>
            ))}
          </code>
        </pre>
      )}
    </Highlight>
  );
}
