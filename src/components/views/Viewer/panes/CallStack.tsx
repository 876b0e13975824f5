import { Fragment, type ReactNode } from "react";
import type {
  Call,
  OperandValue,
  Pause,
  TraceOutline,
} from "../../../../models/program/debugger/index.ts";
import {
  fileAndLine,
  nameOf,
  shortHex,
} from "../../../../models/program/describe.ts";
import { visibly } from "../../../../reference/format/visible.ts";
import { figure } from "../../../../reference/format/wording.ts";
import Message from "../../../ui/Message.tsx";
import Pane from "./Pane.tsx";
import styles from "./state.module.css";

interface Props {
  outline: TraceOutline;
  pause: Pause;
  /** Which of the calls the other panes show. */
  level?: number;
  onSelect?(level: number): void;
  onExplain?(operand: OperandValue): void;
}

export default function CallStack(props: Props): ReactNode {
  const { outline, pause, level = 0, onSelect, onExplain } = props;
  const Entry = onSelect ? "button" : "div";
  return (
    <Pane area="calls" title="Call stack" scrolls>
      <ol className={styles.calls} aria-label="Calls, the innermost first">
        {pause.calls.map((call, index, calls) => {
          const skipped =
            index > 0 ? calls[index - 1].depth - call.depth - 1 : 0;
          return (
            <Fragment key={call.depth}>
              {skipped > 0 && (
                <li className={styles.note}>{figure(skipped)} more calls</li>
              )}
              <li>
                <Entry
                  className={styles.call}
                  aria-current={index === level}
                  onClick={onSelect && (() => onSelect(index))}
                >
                  <span className={styles.name}>
                    {visibly(nameOf(call))}
                    {call.arguments && (
                      <>
                        (
                        {typeof call.arguments === "string"
                          ? visibly(call.arguments)
                          : regionsOf(call.arguments)}
                        )
                      </>
                    )}
                  </span>{" "}
                  {tagsOf(call).map((tag) => (
                    <Fragment key={tag}>
                      <span className={styles.tag}>{visibly(tag)}</span>{" "}
                    </Fragment>
                  ))}
                  <span className={styles.place} title={call.frame.codeAddress}>
                    {call.kind === "frame" && call.spans.length === 0
                      ? shortHex(call.frame.codeAddress, 12)
                      : visibly(fileAndLine(call.spans[0], outline))}
                  </span>
                </Entry>
              </li>
            </Fragment>
          );
        })}
      </ol>
      {pause.operands.length > 0 && (
        <ul className={styles.operands} aria-label="Operands">
          {pause.operands.map((operand, index) => (
            <li key={index}>
              <span className={styles.place}>
                {operand.of} {operand.name}
              </span>{" "}
              <span className={styles.name}>{regionsOf(operand)}</span>{" "}
              {onExplain && (
                <button
                  type="button"
                  className={styles.link}
                  aria-label={`Explain the pointer of ${operand.of} ${operand.name}`}
                  onClick={() => onExplain(operand)}
                >
                  Explain
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </Pane>
  );
}

function tagsOf({ kind, replaced, frame }: Call): string[] {
  const { address, codeAddress, failed } = frame;
  if (kind === "frame") {
    const host = address === codeAddress ? "" : ` as ${shortHex(address, 12)}`;
    return [frame.kind + host, ...(failed ? ["will fail"] : [])];
  }
  return [
    ...(kind === "inline" ? ["inlined"] : []),
    ...(replaced ? [`tail call from ${replaced.name ?? "a function"}`] : []),
  ];
}

/** An operand has no type, so it stays in hex. A word loses its leading zeros. */
function regionsOf({ regions, problem }: OperandValue): ReactNode {
  if (problem) return <Message>{problem}</Message>;
  return regions
    .map(({ name, bytes, cut }) => {
      const hex =
        bytes.length === 66 ? bytes.replace(/^0x0+(?=.)/, "0x") : bytes;
      return `${name ? `${name}: ` : ""}${hex}${cut ? "…" : ""}`;
    })
    .join(", ");
}
