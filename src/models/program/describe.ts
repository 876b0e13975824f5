import { figure } from "../../reference/format/wording.ts";
import type {
  Call,
  Pause,
  SourceSpan,
  TraceOutline,
} from "./debugger/index.ts";

export function shortHex(hex: string, longest = 22): string {
  return hex.length > longest ? `${hex.slice(0, 6)}…${hex.slice(-4)}` : hex;
}

export function nameOf({ kind, name }: Call): string {
  return name ?? (kind === "frame" ? "unknown code" : "unnamed function");
}

export function fileAndLine(
  place: Pick<SourceSpan, "source" | "line"> | undefined,
  { sources }: TraceOutline,
): string {
  if (!place) return "";
  return `${sources[place.source].path.split("/").at(-1)}:${place.line}`;
}

export function programName(index: number, { programs }: TraceOutline): string {
  const { name = "Unnamed", environment } = programs[index];
  return `${name}, ${environment === "create" ? "creation" : "runtime"} code`;
}

export function sameSpans(a: SourceSpan[], b: SourceSpan[]): boolean {
  return a.some(({ source, start, end }) =>
    b.some(
      (it) => it.source === source && it.start === start && it.end === end,
    ),
  );
}

/** Where a pause is, in a sentence or three. */
export function describe(pause: Pause, outline: TraceOutline): string {
  const { step, spans, earlier, uncertain, next, calls, remarks } = pause;
  const places = [...new Set(spans.map((span) => fileAndLine(span, outline)))];
  const where = earlier
    ? "no source for this step"
    : places.join(uncertain ? " or " : " and ");
  const [call] = pause.revert ?? calls;
  const ending = calls[0].frame.failed
    ? "The transaction failed, and its changes are undone."
    : "The transaction is over.";
  return [
    `Step ${figure(step)} of ${figure(outline.steps)}: ${nameOf(call)}, ${where}.`,
    next ? `Next is ${next.opcode}.` : ending,
    ...(pause.revert ? describeRevert(pause.revert, outline) : []),
    ...remarks,
  ].join(" ");
}

function describeRevert(calls: Call[], outline: TraceOutline): string[] {
  const path = calls
    .filter(({ spans }, level) => level === 0 || spans.length > 0)
    .map((call) => `${nameOf(call)} ${fileAndLine(call.spans[0], outline)}`)
    .map((text) => text.trim())
    .reverse();
  const where = `The failure began in ${path.join(" → ")}.`;
  return calls[0].spans.length > 0
    ? [where]
    : [
        where,
        "Its line is unknown: the code has no source range, as when an optimizer inlines or merges checks.",
      ];
}
