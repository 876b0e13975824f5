/** The text around a problem, split where the problem starts. */
export interface ProblemExcerpt {
  offset: number;
  before: string;
  /** The key, scalar or bracket that stands at the place. */
  at: string;
  after: string;
}

/** Compilers write megabytes on one line. */
const BEFORE = 32;
const AFTER = 80;

/** Gives a function that takes excerpts, and that goes over the lines only once. */
export function excerptsOf(
  text: string,
): (place: { line: number; column: number }) => ProblemExcerpt {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  return ({ line, column }) => {
    while (starts.length < line)
      if (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
      else starts.push((lineEnd.lastIndex = text.length));
    const start = starts[line - 1];
    const offset = start + column - 1;
    const [rest] = text.slice(offset, offset + AFTER).split(/[\r\n]/);
    const [at] = /^(?:"(?:[^"\\]|\\.)*"|[^\s,:{}[\]]+|.?)/u.exec(rest)!;
    const before = text.slice(start, offset).trimStart();
    return {
      offset,
      before: before.length > BEFORE ? `…${before.slice(-BEFORE)}` : before,
      at,
      after: rest.slice(at.length) + (rest.length === AFTER ? "…" : ""),
    };
  };
}
