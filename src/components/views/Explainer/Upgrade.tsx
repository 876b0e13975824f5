import type { ReactNode } from "react";
import type { Readings } from "../../../models/pointer/linking.ts";
import type { PointerWork } from "../../../models/pointer/work.ts";
import {
  findRespellings,
  respellText,
} from "../../../reference/format/upgrade/dollar-to-tilde.ts";
import { FORMAT_VERSION } from "../../../reference/format/versions.ts";
import Button from "../../ui/Button.tsx";
import styles from "./styles.module.css";

interface Props {
  work: PointerWork;
  readings: Readings;
  onChange(work: PointerWork): void;
}

/** Offers to respell a pointer that was written before draft.2. */
export default function Upgrade({
  work,
  readings,
  onChange,
}: Props): ReactNode {
  const outdated = (["pointer", "templates"] as const).filter(
    (name) => findRespellings(readings[name].parsed?.value, name).length > 0,
  );
  if (outdated.length === 0) return null;
  const upgrade = (): void =>
    onChange({
      ...work,
      version: FORMAT_VERSION,
      ...Object.fromEntries(
        outdated.map((name) => [name, respellText(work[name], name)]),
      ),
    });
  return (
    <p className={styles.offer}>
      <span>
        This uses the <code>$</code> spelling of earlier versions. Since
        draft.2, terms start with <code>~</code>.
      </span>
      <Button primary onClick={upgrade}>
        Upgrade to draft.2
      </Button>
    </p>
  );
}
