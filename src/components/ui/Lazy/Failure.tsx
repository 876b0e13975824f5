import type { MouseEvent, ReactNode } from "react";
import { visiblyInLines } from "../../../reference/format/visible.ts";
import Button from "../Button.tsx";
import styles from "./styles.module.css";

interface Props {
  retry(): void;
  children: string | string[];
}

/** Says that a widget's own machinery failed, which no change of the input would mend. */
export default function Failure({ retry, children }: Props): ReactNode {
  function onClick(event: MouseEvent<HTMLElement>): void {
    focusAround(event);
    retry();
  }

  return (
    <p role="alert" className={styles.failure}>
      <span>{visiblyInLines([children].flat().join(""))}</span>
      <Button onClick={onClick}>Try again</Button>
    </p>
  );
}

/** The button is about to go, and the focus would fall back to the top of the page. */
export function focusAround({ currentTarget }: MouseEvent<HTMLElement>): void {
  const around = currentTarget.parentElement!.parentElement!;
  around.tabIndex = -1;
  around.focus({ preventScroll: true });
}
