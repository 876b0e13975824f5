import { randomUUID } from "node:crypto";
import { constants, createReadStream, rmSync, writeFileSync } from "node:fs";
import * as fs from "node:fs/promises";
import { dirname, join } from "node:path";
import {
  decodeText,
  encodeText,
  EncodingError,
  type DecodedText,
} from "../reference/format/parse/bytes.ts";
import { withCleanUp } from "./signals.ts";

/** A file that cannot be read or written. */
export class FileError extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder: name the files in it",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the system allows no file of this size",
};

/** Reads a file, or standard input for `-`. Throws a `FileError`. */
export async function readBytes(
  file: string,
  maxMegabytes: number,
): Promise<Uint8Array> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size to ask for, so the limit is checked while reading.
    for await (const chunk of file === "-"
      ? process.stdin
      : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxMegabytes * 1e6)
        throw new FileError(
          `it is larger than the limit of ${maxMegabytes} MB`,
        );
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explained(error, "");
  }
}

/** The same, as text. `admit` sees the bytes first, and may throw. */
export async function readText(
  file: string,
  maxMegabytes: number,
  admit?: (bytes: Uint8Array) => void,
): Promise<DecodedText> {
  try {
    const bytes = await readBytes(file, maxMegabytes);
    admit?.(bytes);
    return decodeText(bytes);
  } catch (error) {
    throw explained(error, "");
  }
}

/** Replaces a file's text all at once, in the encoding that it had. Throws a `FileError`. */
export async function replaceText(
  file: string,
  before: DecodedText,
  text: string,
): Promise<void> {
  try {
    // The target is replaced, so that a symbolic link stays one.
    const target = await fs.realpath(file);
    if (!(await fs.stat(target)).isFile())
      throw new FileError("not updated: it is not a regular file");
    await fs.access(target, constants.W_OK);
    if (!(await fs.readFile(target)).equals(encodeText(before)))
      throw new FileError("not updated: it changed after it was read");
    await writeAtomically(target, encodeText({ ...before, text }));
  } catch (error) {
    throw explained(error, "not updated: ");
  }
}

async function writeAtomically(
  target: string,
  bytes: Uint8Array,
): Promise<void> {
  const { mode, uid, gid } = await fs.stat(target);
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  const write = async (): Promise<void> => {
    // Made in the background, the draft could appear after a signal's clean-up.
    writeFileSync(draft, "", { flag: "wx", mode: 0o600 });
    await fs.writeFile(draft, bytes, { flag: "r+", flush: true });
    // Only root may give a file away. For anyone else it becomes their own.
    await fs.chown(draft, uid, gid).catch(() => {});
    await fs.chmod(draft, mode);
    await fs.rename(draft, target);
  };
  await withCleanUp(write, () => rmSync(draft, { force: true }));
}

function explained(error: unknown, prefix: string): unknown {
  if (error instanceof EncodingError) return new FileError(error.message);
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? new FileError(prefix + (REASONS[code] ?? message)) : error;
}
