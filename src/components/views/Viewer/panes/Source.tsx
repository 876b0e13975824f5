import clsx from "clsx";
import { useMemo, type ReactNode } from "react";
import type { ColorRun } from "../../../../models/colors/runs.ts";
import type {
  SourceSpan,
  ViewedSource,
} from "../../../../models/program/debugger/index.ts";
import {
  cutAt,
  linesOf,
  type ColoredRun,
} from "../../../../models/program/source-lines.ts";
import { visiblyInLines } from "../../../../reference/format/visible.ts";
import styles from "./code.module.css";
import Rows, { type PaneRow, type RowHandlers } from "./Rows.tsx";

interface Props {
  file: ViewedSource;
  colors: ColorRun[];
  /** The code in force, and the code that the reader points at. Both are of this file. */
  active: SourceSpan[];
  linked?: SourceSpan[];
  /** Set if `active` is only the last code that was in force. */
  earlier: boolean;
  /** The lines that have a breakpoint. */
  stops?: number[];
  reveal?: { index: number };
  handlers?: RowHandlers;
}

export default function Source(props: Props): ReactNode {
  const { file, colors, active, linked = [], earlier, stops = [] } = props;
  const { contents } = file;
  const lines = useMemo(() => linesOf(contents, colors), [contents, colors]);
  const breakable = useMemo(() => new Set(file.lines), [file]);

  function row(index: number): PaneRow {
    const line = index + 1;
    // A whole function in colour is a glare: its later lines get only the bar.
    const filled = active.filter((span) => span.line === line);
    const pieces = cutAt(lines[index], [...active, ...linked]);
    return {
      key: String(line),
      current: filled.length > 0,
      stop: breakable.has(line) ? stops.includes(line) : undefined,
      className: clsx(
        pieces.some((each) => within(each, active)) && styles.barred,
      ),
      contents: pieces.map((piece, at) => {
        const text = contents.slice(piece.start, piece.end);
        const indent = at === 0 && text.trim() === "";
        const isLinked = !indent && within(piece, linked);
        const Tag = within(piece, filled) ? "mark" : "span";
        return (
          <Tag
            key={piece.start}
            data-at={piece.start}
            data-linked={isLinked || undefined}
            className={
              clsx(Tag === "mark" && earlier && styles.earlier) || undefined
            }
            style={piece.color ? { color: piece.color } : undefined}
          >
            {visiblyInLines(
              piece.start === 0 ? text.replace(/^\ufeff/, "") : text,
            )}
          </Tag>
        );
      }),
    };
  }
  return (
    <Rows
      label={`Source of ${visiblyInLines(file.path)}`}
      count={lines.length}
      row={row}
      reveal={props.reveal}
      handlers={props.handlers}
    />
  );
}

function within({ start, end }: ColoredRun, spans: SourceSpan[]): boolean {
  return spans.some((span) => span.start <= start && end <= span.end);
}
