import clsx from "clsx";
import { useRef, useState, type ReactNode } from "react";
import Button from "../Button.tsx";
import CopyButton from "../CopyButton.tsx";
import Colored, { type ColoredText } from "./Colored.tsx";
import styles from "./styles.module.css";

/** Code in the colours that the build gave it. */
export default function CodeBlock({
  text,
  colors,
  title,
}: ColoredText & { title?: string }): ReactNode {
  const pre = useRef<HTMLPreElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [wrapped, setWrapped] = useState(false);
  // The buttons show only under the pointer or the focus, so no block is measured before that.
  const measure = (): void =>
    setOverflows(
      wrapped || pre.current!.scrollWidth > pre.current!.clientWidth,
    );
  return (
    <div
      className={`theme-code-block ${styles.block}`}
      onPointerEnter={measure}
      onFocus={measure}
    >
      {title && <div className={styles.title}>{title}</div>}
      <pre
        ref={pre}
        tabIndex={0}
        className={clsx("thin-scrollbar", wrapped && styles.wrapped)}
      >
        <Colored text={text} colors={colors} />
      </pre>
      <div className={styles.buttons}>
        {overflows && (
          <Button aria-pressed={wrapped} onClick={() => setWrapped(!wrapped)}>
            Wrap lines
          </Button>
        )}
        <CopyButton text={text} />
      </div>
    </div>
  );
}
