import type {
  Instruction,
  Span,
} from "../../../reference/solidity/debugger/index.ts";
import { sameSpans } from "../words.ts";

/** Source code and its instructions, as the reader points at either. */
export interface Link {
  spans: Span[];
  offsets: number[];
  /** The side that the reader chose it on. The other one scrolls to it. */
  from?: "source" | "instructions";
}

/** The instructions whose code starts on a line. */
export function linkOfLine(
  instructions: Instruction[],
  source: number,
  line: number,
): Link {
  const here = (span: Span): boolean =>
    span.source === source && span.line === line;
  const found = instructions.filter(({ spans }) => spans.some(here));
  return { spans: [], offsets: found.map(({ offset }) => offset) };
}

/** An instruction's code, and all the instructions that share it. */
export function linkOfRow(instructions: Instruction[], index: number): Link {
  const { spans } = instructions[index];
  const found = instructions.filter((each) => sameSpans(each.spans, spans));
  return { spans, offsets: found.map(({ offset }) => offset) };
}
