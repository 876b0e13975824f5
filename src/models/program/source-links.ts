import type { Instruction, SourceSpan } from "./debugger/index.ts";
import { sameSpans } from "./describe.ts";

/** Source code and its instructions, as the reader points at either. */
export interface SourceLink {
  spans: SourceSpan[];
  offsets: number[];
  /** The side that the reader chose it on. The other one scrolls to it. */
  from?: "source" | "instructions";
}

/** The instructions whose code starts on a line. */
export function linkOfLine(
  instructions: Instruction[],
  source: number,
  line: number,
): SourceLink {
  const here = (span: SourceSpan): boolean =>
    span.source === source && span.line === line;
  const found = instructions.filter(({ spans }) => spans.some(here));
  return { spans: [], offsets: found.map(({ offset }) => offset) };
}

/** An instruction's code, and all the instructions that share it. */
export function linkOfRow(
  instructions: Instruction[],
  index: number,
): SourceLink {
  const { spans } = instructions[index];
  const found = instructions.filter((each) => sameSpans(each.spans, spans));
  return { spans, offsets: found.map(({ offset }) => offset) };
}
