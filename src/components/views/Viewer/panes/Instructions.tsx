import clsx from "clsx";
import type { ReactNode } from "react";
import type {
  Instruction,
  Pause,
} from "../../../../models/program/debugger/index.ts";
import { sameSpans, shortHex } from "../../../../models/program/describe.ts";
import { visibly } from "../../../../reference/format/visible.ts";
import styles from "./code.module.css";
import Rows, { type PaneRow, type RowHandlers } from "./Rows.tsx";

interface Props {
  instructions: Instruction[];
  pause: Pause;
  /** The offsets of the code that the reader points at, and of the breakpoints. */
  linked?: ReadonlySet<number>;
  stops?: number[];
  reveal?: { index: number };
  handlers?: RowHandlers;
}

export default function Instructions(props: Props): ReactNode {
  const { instructions, pause, linked, stops = [] } = props;

  function row(index: number): PaneRow {
    const { offset, text, spans, marks } = instructions[index];
    const [ran, next] = [offset === pause.ran, offset === pause.next?.offset];
    const [mnemonic, ...rest] = text.split(" ");
    return {
      key: String(offset),
      current: next,
      stop: stops.includes(offset),
      className: clsx(
        ran && styles.ran,
        !pause.earlier && sameSpans(spans, pause.spans) && styles.barred,
      ),
      contents: (
        <>
          <span className={styles.when}>{next ? "next" : ran && "ran"}</span>{" "}
          <span data-linked={linked?.has(offset) || undefined} title={text}>
            {mnemonic || (next ? pause.next!.opcode : "(not given)")}
            <span className={styles.argument}>
              {rest.map((argument) => ` ${shortHex(argument)}`).join("")}
            </span>
          </span>
          {marks.length > 0 && (
            <span className={styles.marks}> {visibly(marks.join(", "))}</span>
          )}
        </>
      ),
    };
  }
  return (
    <Rows
      label="Instructions"
      count={instructions.length}
      row={row}
      reveal={props.reveal}
      handlers={props.handlers}
    />
  );
}
