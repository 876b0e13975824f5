import clsx from "clsx";
import { Highlight } from "prism-react-renderer";
import type { ReactNode } from "react";
import { prismTheme } from "../../../css/prism-theme.ts";
import type { ShowcaseLine } from "../../../models/showcase.ts";
import type { Linking } from "../../views/Regions/colored-regions.ts";
import styles from "./showcase.module.css";

interface Props extends Linking {
  lines: ShowcaseLine[];
  language: string;
}

/** Highlighted code, whose lines carry the colour and number of the regions that they describe. */
export default function Lines({
  lines,
  language,
  regions,
  lit,
  onPoint,
}: Props): ReactNode {
  const code = lines.map(({ text }) => text).join("\n");
  return (
    <Highlight code={code} language={language} theme={prismTheme}>
      {({ tokens, getTokenProps }) => (
        <pre className={styles.code} onMouseLeave={() => onPoint(undefined)}>
          {lines.map(({ member }, row) => (
            <span
              key={row}
              data-number={member === undefined ? undefined : member + 1}
              data-lit={lit.has(member!) || undefined}
              className={clsx(styles.line, regions[member!]?.color)}
              onMouseEnter={() => onPoint(member)}
            >
              {tokens[row].map((token, column) => (
                <span key={column} {...getTokenProps({ token })} />
              ))}
            </span>
          ))}
        </pre>
      )}
    </Highlight>
  );
}
