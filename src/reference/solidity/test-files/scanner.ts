import type { Span } from "../../format/index.ts";
import {
  explainCharacter,
  findOddCharacter,
} from "../../format/parse/odd-characters.ts";

/** A test file that cannot be read. Lines and columns count from 1. */
export class TestFileError extends Error {
  override name = "TestFileError";

  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

/** Past any blanks and comments: the end, an arrow, an event, or a line that starts another test. */
const END_OF_LIST =
  /(?:\s|#[^#\n]*#(?=\s|$))*(?:$|->|[~)]|(?<=\n[^\S\n]*)(?!-?\d|hex"|(?:true|false)\b|(?:left|right) *\()[\w$.(])/y;

/**
 * Walks through expectations. The `//` in front of each line reads as
 * spaces, so every offset is one in the file as it was given.
 */
export class Scanner {
  readonly text: string;
  /** The comments passed so far. */
  readonly comments: Span[] = [];
  /** The numbers with a decimal point passed so far. */
  readonly fractions: Span[] = [];
  private readonly lineStarts = [0];

  constructor(
    text: string,
    public offset = 0,
  ) {
    this.text = text
      .replace(/\r(?!\n)/g, "\n")
      .replace(/(?<=^|\n)[^\S\n]*\/\/+/g, (prefix) =>
        " ".repeat(prefix.length),
      );
    for (const { index } of this.text.matchAll(/\n/g))
      this.lineStarts.push(index + 1);
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  /** Patterns are sticky: they match at the offset or not at all. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  /** Takes a match that may come after line ends and comments, or else stays put. */
  takeAhead(pattern: RegExp): RegExpExecArray | null {
    const { offset } = this;
    const { length } = this.comments;
    this.skipLines();
    const match = this.take(pattern);
    if (!match) [this.offset, this.comments.length] = [offset, length];
    return match;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    const match = this.take(pattern);
    if (match) return match;
    this.refuseOddCharacter();
    const found = this.peek(/[^\n]{0,30}/y)![0].trim();
    return this.fail(
      `expected ${what}, found ${found ? `"${found}"` : "the end of the line"}`,
    );
  }

  /** Where reading has failed, a character that only looks like ASCII is the likely cause. */
  private refuseOddCharacter(): void {
    // A string or a comment may hold any character, and what follows it is another matter.
    const [ahead] = this.peek(/[^\n"#]*/y)!;
    const end = this.offset + ahead.trimEnd().length;
    const odd = findOddCharacter(this.text, this.offset, end);
    if (odd) this.fail(`found ${explainCharacter(odd)}`, odd.offset);
  }

  /** Takes a comma that may stand on a later line, and refuses one that nothing follows. */
  takeComma(): boolean {
    if (!this.takeAhead(/,/y)) return false;
    this.refuseTrailingComma();
    return true;
  }

  /** Call it right after a comma. A list may go on in the next line, but only with a value. */
  refuseTrailingComma(): void {
    if (this.peek(END_OF_LIST))
      this.fail(
        "found a trailing comma, with no value after it: delete it",
        this.offset - 1,
      );
  }

  /** Skips spaces and comments. */
  skipSpace(): void {
    while (this.take(/[^\S\n]*/y) && this.peek(/#/y)) {
      const from = this.offset;
      // Over several lines it must end a line, or two that were left open would hide tests.
      if (!this.take(/#[^#\n]*#|#[^#]*#(?=[^\S\n]*(\n|$))/y))
        this.fail('this comment is not closed: end it with "#"');
      this.comments.push({ from, to: this.offset });
    }
  }

  skipLines(): void {
    do this.skipSpace();
    while (this.take(/\n/y));
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  fail(message: string, offset = this.offset): never {
    const line = this.lineAt(offset);
    const column = offset - this.lineStarts[line - 1] + 1;
    throw new TestFileError(message, line, column);
  }
}
