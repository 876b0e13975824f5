import { visibly } from "../reference/format/visible.ts";

/** Writes one line of results. */
export function print(line: string): void {
  clearProgress();
  process.stdout.write(`${visibly(line)}\n`);
}

/** Writes one line that is not part of the results. */
export function warn(line: string): void {
  clearProgress();
  process.stderr.write(`${visibly(line)}\n`);
}

/** Writes an error of the argument parser, which quotes what was typed and may add a line of its own. */
export function warnOfWrongCall(text: string): void {
  const lines = text.replace(/\n$/, "").split(/\n(?=\(Did you mean .*\?\)$)/);
  lines.forEach(warn);
}

/** Writes a whole document: exactly into a file or a pipe, and made safe on a terminal. */
export function printDocument(text: string): void {
  clearProgress();
  process.stdout.write(
    process.stdout.isTTY
      ? `${text
          .trimEnd()
          .replace(/\r\n/g, "\n")
          .replace(/[^\n\t]+/g, visibly)}\n`
      : text,
  );
}

let progressShown = false;

/** On a terminal, shows what is going on until the next line is written. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(`\r${visibly(text).slice(0, width)}\x1b[K`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/** Keeps the worst: 1 for problems in the input, 2 for a wrong call or an unreadable file. */
export function raiseExitCode(code: 1 | 2): void {
  process.exitCode = Math.max(code, Number(process.exitCode ?? 0));
}

/** A reader such as `head` may leave early. The work goes on, so the exit code stays true. */
export function tolerateClosedPipes(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || process.exitCode === 2) return;
    warn(`error: cannot write the output: ${error.message}`);
    raiseExitCode(2);
  });
}
