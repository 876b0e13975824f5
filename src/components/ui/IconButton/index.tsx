import type { IconDefinition } from "@fortawesome/fontawesome-svg-core";
import { FontAwesomeIcon } from "@fortawesome/react-fontawesome";
import type { ReactNode } from "react";
import Button from "../Button.tsx";
import styles from "./styles.module.css";

interface Props {
  icon: IconDefinition;
  /** The button's accessible name. */
  label: string;
  /** A key that does the same, for the tooltip. */
  shortcut?: string;
  onClick(): void;
}

/** It brings in Font Awesome's run time, so use it only in code that loads on use. */
export default function IconButton({
  icon,
  label,
  shortcut,
  onClick,
}: Props): ReactNode {
  return (
    <Button
      className={styles.button}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      onClick={onClick}
    >
      <FontAwesomeIcon icon={icon} />
    </Button>
  );
}
