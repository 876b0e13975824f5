import type { Verdict } from "./verdict.ts";

/** Whether `updateExpectations` would mend it. */
export function canUpdate({ status, answer }: Verdict): boolean {
  return status === "failed" && answer !== undefined;
}

/** Replaces the answers of failed expectations with what was obtained, and nothing else. */
export function updateExpectations(text: string, verdicts: Verdict[]): string {
  const failed = verdicts
    .filter(canUpdate)
    .sort((a, b) => a.expectation.answer.from - b.expectation.answer.from);
  let updated = "";
  let offset = 0;
  for (const verdict of failed) {
    const { from, to } = verdict.expectation.answer;
    updated += text.slice(offset, from) + newAnswer(text, verdict);
    offset = to;
  }
  return updated + text.slice(offset);
}

function newAnswer(text: string, { expectation, answer }: Verdict): string {
  const { from, to } = expectation.answer;
  const value = answer!.join(lineBreakAt(text, from));
  if (expectation.kind === "output") {
    // What led up to the old value stays: spaces, comments, a line break.
    const [lead] = /^(\s|#[^#]*#|(?<=[\r\n][ \t]*)\/\/)*/.exec(
      text.slice(from, to),
    )!;
    return (lead || " ") + value;
  }
  const comments = expectation.comments.map(({ from, to }) =>
    text.slice(from, to),
  );
  const parts = [expectation.hasArrow ? "" : "->", value, ...comments];
  // With no results, the first `~ emit` line follows the arrow directly.
  return parts.map((part) => (/^\S/.test(part) ? ` ${part}` : part)).join("");
}

/** How to start another line like the one at an offset: its line end and its `// `. */
function lineBreakAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !"\r\n".includes(text[start - 1])) start--;
  const end = /\r\n?$|\n$/.exec(text.slice(Math.max(0, start - 2), start));
  const prefix = /^[^\S\r\n]*(\/\/+[^\S\r\n]?)?/.exec(
    text.slice(start, offset),
  )!;
  return (end?.[0] ?? "\n") + prefix[0];
}
