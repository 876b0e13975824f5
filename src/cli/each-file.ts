import type { Command } from "commander";
import { FileError } from "./files.ts";
import {
  clearProgress,
  raiseExitCode,
  showProgress,
  warn,
} from "./terminal.ts";

/** Says what is being done with the file at hand. */
export type TellActivity = (doing: string) => void;

/**
 * Does a job for each file in turn. One that cannot be read is reported, sets
 * exit code 2, and does not stop the others.
 */
export async function eachFile(
  command: Command,
  files: string[],
  job: (file: string, progress: TellActivity) => Promise<void>,
  onError?: (file: string, message: string) => void,
): Promise<void> {
  if (files.indexOf("-") !== files.lastIndexOf("-"))
    command.error('error: standard input ("-") can be read only once');
  for (const [index, file] of files.entries()) {
    const progress: TellActivity = (doing) =>
      showProgress(`[${index + 1}/${files.length}] ${doing} ${file}`);
    try {
      await job(file, progress);
    } catch (error) {
      const message =
        error instanceof FileError
          ? error.message
          : `could not finish: ${error}`;
      warn(`error: ${file}: ${message}`);
      raiseExitCode(2);
      onError?.(file, message);
    }
  }
  clearProgress();
}
