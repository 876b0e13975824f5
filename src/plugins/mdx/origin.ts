// A generated page is pieced together from several files. A comment before
// each piece says where it came from, so that errors name the file to edit.

const MARK = /^\{\/\* from (.+):(\d+) \*\/\}$/;

/** Puts the mark before text that starts at `line` of `file`. */
export function withOrigin(file: string, line: number, text: string): string {
  return `{/* from ${file}:${line} */}\n\n${text}`;
}

/** Where a line of a page was written, as `FILE:LINE`. */
export function originOf(file: string, text: string, line: number): string {
  const before = text.split("\n").slice(0, line - 1);
  const index = before.findLastIndex((each) => MARK.test(each));
  if (index < 0) return `${file}:${line}`;
  const [, source, start] = MARK.exec(before[index])!;
  // The mark is on line index + 1, and a blank line follows it.
  return `${source}:${Number(start) + line - (index + 3)}`;
}
