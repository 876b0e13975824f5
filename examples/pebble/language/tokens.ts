import { PebbleError, type Span } from "./syntax.ts";

interface Token extends Span {
  text: string;
}

const TOKEN = /\/\/.*|\w+|==|->|\S/gu;

/** Parsing and code generation recurse, so an expression must have an end in sight. */
const MAX_TOKENS = 300;

export const NAME =
  /^(?!(contract|storage|fn|let|if|while|return|revert|true|false)$)[a-z_]\w*$/i;

/** A source's tokens, read from the left. Each knows where it came from. */
export class Tokens {
  private readonly tokens: Token[];
  private index = 0;

  constructor(source: string) {
    this.tokens = [...source.matchAll(TOKEN)]
      .filter(([text]) => !text.startsWith("//"))
      .map(({ 0: text, index: start }) => ({
        text,
        start,
        end: start + text.length,
      }));
    this.tokens.push({ text: "", start: source.length, end: source.length });
    let length = 0;
    for (const { text, ...span } of this.tokens) {
      length = text === ";" || text === "}" ? 0 : length + 1;
      if (length > MAX_TOKENS)
        throw new PebbleError(`a statement is over ${MAX_TOKENS} tokens`, span);
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  /** Passes the next token if it fits, and gives its text. */
  take(wanted: string | RegExp): string | undefined {
    const { text } = this.peek();
    if (typeof wanted === "string" ? text !== wanted : !wanted.test(text))
      return undefined;
    this.index++;
    return text;
  }

  expect(wanted: string | RegExp, what = `"${wanted}"`): string {
    return this.take(wanted) ?? this.fail(what);
  }

  fail(expected: string): never {
    const { text, ...span } = this.peek();
    const found = text ? `"${text}"` : "the end of the file";
    throw new PebbleError(`expected ${expected}, found ${found}`, span);
  }

  /** The span from an earlier token to the last one that was passed. */
  since({ start }: Span): Span {
    return { start, end: this.tokens[this.index - 1].end };
  }

  /** Items with commas between them, in round brackets. */
  list<T>(item: (tokens: Tokens) => T): T[] {
    const items: T[] = [];
    this.expect("(");
    while (!this.take(")")) {
      if (items.length > 0) this.expect(",", '"," or ")"');
      items.push(item(this));
    }
    return items;
  }
}
