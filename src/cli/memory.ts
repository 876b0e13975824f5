// When its heap is full Node aborts, with no word of the cause. So the commands
// estimate what a file will take, and refuse one that will not fit.
import { getHeapStatistics } from "node:v8";
import { FileError } from "./files.ts";

/** The bytes of heap that stand behind a sign: an object or a list, and a member of one. */
const WEIGHTS = new Uint8Array(256);
WEIGHTS["{".charCodeAt(0)] = WEIGHTS["[".charCodeAt(0)] = 48;
WEIGHTS[",".charCodeAt(0)] = 8;

/** The share of the heap that files may fill. The rest is for the work on them. */
const USABLE = 0.8;

/** The limit that V8 reports includes about this much for short-lived values. */
const YOUNG = 48 * 2 ** 20;

/** Keeps count of the files that are in memory together. */
export class Room {
  private used = 0;

  /** `copies` is how many times the command holds a file's text. */
  constructor(private readonly copies: number) {}

  /** Throws a `FileError` if the file does not fit beside those before it. */
  take(bytes: Uint8Array): void {
    // Each ASCII character of UTF-16 has a zero, which takes no room as text.
    const length = bytes.includes(0) ? bytes.length / 2 : bytes.length;
    let needed = this.used + this.copies * length;
    for (let at = 0; at < bytes.length; at++) needed += WEIGHTS[bytes[at]];
    if (needed > (getHeapStatistics().heap_size_limit - YOUNG) * USABLE)
      throw new FileError(this.refusal(needed));
    this.used = needed;
  }

  private refusal(needed: number): string {
    const size = 2 ** Math.ceil(Math.log2(needed / USABLE / 2 ** 20) + 0.5);
    const remedy = `set NODE_OPTIONS=--max-old-space-size=${size}`;
    return this.used > 0
      ? `beside the files before it, it needs more memory than Node has: give fewer files at a time, or ${remedy}`
      : `it needs more memory than Node has: ${remedy}`;
  }
}
