import type { MouseEvent, ReactNode } from "react";
import Button from "../Button.tsx";
import styles from "./styles.module.css";

interface Props {
  retry(): void;
  children: ReactNode;
}

/** Says that a widget's own machinery failed, which no change of the input would mend. */
export default function Failure({ retry, children }: Props): ReactNode {
  // The button is about to go, and the focus would fall back to the top of the page.
  function onClick({ currentTarget }: MouseEvent<HTMLElement>): void {
    const around = currentTarget.parentElement!.parentElement!;
    around.tabIndex = -1;
    around.focus({ preventScroll: true });
    retry();
  }

  return (
    <p role="alert" className={styles.failure}>
      <span>{children}</span>
      <Button onClick={onClick}>Try again</Button>
    </p>
  );
}
