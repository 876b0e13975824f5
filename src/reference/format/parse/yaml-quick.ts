// The library needs a gigabyte and many seconds for a few megabytes of YAML.
// This reads the forms that fill large files: blocks, brackets, anchors, and
// scalars of one line. It hands any other item, right or wrong, to the library.
import { CST, isScalar, Schema, type ScalarTag } from "yaml";
import { MAX_TEXT_DEPTH, tooDeep } from "./syntax-error.ts";
import { LibraryReader } from "./yaml-library.ts";
import { keyName, scalarNode, type YamlNode } from "./yaml-node.ts";

/** One error serves for all places, since making one is slow. */
const UNUSUAL = new Error("this is for the library to read");

function giveUp(): never {
  throw UNUSUAL;
}

const DASH = /-(?=[ \t\r\n]|$)/y;
const COLON = / *:(?=[ \t\r\n]|$)/y;
const LAST_BLANKS = /[ \t]+(?=[\r\n#]|$)/y;
const COMMENT = /(?<![^ \t\n])#[^\n]*/y;
const NOT_A_KEY = /(-|---|\.\.\.)(?=[ \t\r\n]|$)/y;
const NAME = /[^\s,:[\]{}]+(?=[ \r\n,\]}]|$)/y;
const PLAIN = /(?!---|\.\.\.)([^-?:,[\]{}#&*!|>'"%@`\s]|-[^\s,[\]{}])/y;
const PLAIN_END = /:(?=[ \t\r\n]|$)| #|[\t\r\n]|$/g;
const PLAIN_END_IN_BRACKETS = /:(?=[ \t\r\n,[\]{}]|$)| #|[\t\r\n,[\]{}]|$/g;
const QUOTE_END = { '"': /\\.|["\n]|$/g, "'": /''|['\n]|$/g };

/** YAML's limit on the length of a key is a little more. */
const LONG_KEY = 1000;

/** The library's rules for telling numbers, booleans and null from text. */
const TAGS = new Schema({ schema: "core" }).tags.filter(
  (tag): tag is ScalarTag => "test" in tag,
);

function plainValue(source: string): unknown {
  const tag = TAGS.find(({ test }) => test!.test(source));
  const value = tag ? tag.resolve(source, giveUp, {}) : source;
  return isScalar(value) ? value.value : value;
}

/** Gives what the library would give. Throws a `TextError`. */
export function readQuickly(text: string): YamlNode {
  return new QuickReader(text).document();
}

/** In each method, `indent` is the column of the block that holds the value. */
class QuickReader {
  private readonly library: LibraryReader;
  private at = 0;
  private lineStart = 0;
  /** Where the first token of the line is. */
  private first = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.library = new LibraryReader(text);
  }

  document(): YamlNode {
    try {
      this.skip();
      if (this.column === 0) this.take(/(%YAML 1\.2\r?\n)?---(?=[ \t\r\n])/y);
      const root = this.blockValue(-1, "key");
      if (this.column === 0 && this.take(/\.\.\.(?=\s|$)/y)) this.skip();
      return root.children && this.at === this.text.length ? root : giveUp();
    } catch (error) {
      if (error !== UNUSUAL) throw error;
      return this.library.read({ from: 0, to: this.text.length }, 0, this.at);
    }
  }

  /** Only after a dash may a block start on the same line. */
  private blockValue(indent: number, after: "key" | "dash"): YamlNode {
    const anchor = this.anchor();
    const empty = this.at;
    this.skip();
    const isDash = this.sees(DASH);
    const mayBeBlock = this.at === this.first || (after === "dash" && !anchor);
    // A list may stand in the column of its key.
    const isEmpty = this.isOutside(indent - Number(isDash && after === "key"));
    let node: YamlNode;
    if (isEmpty) node = { from: empty, to: empty, value: null };
    else if (mayBeBlock && (isDash || this.seesKey()))
      node = this.block(!isDash);
    else node = this.inline(indent, false);
    this.skip();
    return this.anchored(node, anchor);
  }

  private block(isMap: boolean): YamlNode {
    const { at: from, column } = this;
    const children: YamlNode[] = [];
    if (++this.depth > MAX_TEXT_DEPTH + 1) throw tooDeep(from);
    do for (const item of this.items(isMap)) children.push(item);
    while (
      this.column === column &&
      (isMap ? !this.sees(NOT_A_KEY) : this.sees(DASH))
    );
    this.depth--;
    // A copy has no room to spare.
    return { from, to: children.at(-1)!.to, isMap, children: children.slice() };
  }

  /** The next item of a block. The library may find more than one in its lines. */
  private items(isMap: boolean): YamlNode[] {
    const { at: from, column, depth } = this;
    try {
      const item = isMap ? this.blockMember(column) : this.blockItem(column);
      return this.isOutside(column) ? [item] : giveUp();
    } catch (error) {
      if (error !== UNUSUAL) throw error;
      const to = endOfItem(this.text, from, column, isMap);
      const part = this.library.read({ from, to }, column, this.at);
      this.depth = depth;
      this.at = this.lineStart = this.first = to;
      this.skip();
      // Alone, a stray anchor or pair of braces makes a map too.
      const isStray = /[\n{]/.test(this.text.slice(from, part.from + 1));
      return part.isMap === isMap && !isStray ? part.children! : giveUp();
    }
  }

  private blockItem(column: number): YamlNode {
    this.at++;
    return this.blockValue(column, "dash");
  }

  private blockMember(column: number): YamlNode {
    const key = this.key(false);
    if (!this.take(COLON) || this.at - key.key.from > LONG_KEY) giveUp();
    return Object.assign(this.blockValue(column, "key"), key);
  }

  private inline(indent: number, inBrackets: boolean): YamlNode {
    const from = this.at;
    const sign = this.text[from];
    if (sign === "[" || sign === "{") return this.brackets(indent, inBrackets);
    if (sign === "*") return { from, alias: this.name(), to: this.at };
    const value = this.scalar(inBrackets);
    const to = this.at;
    return scalarNode(value, this.text.slice(from, to), { from, to });
  }

  private brackets(indent: number, isInner: boolean): YamlNode {
    const from = this.at++;
    const isMap = this.text[from] === "{";
    const closer = isMap ? "}" : "]";
    const children: YamlNode[] = [];
    if (++this.depth > MAX_TEXT_DEPTH + 1) throw tooDeep(from);
    const next = (): string => {
      this.skip();
      // The last bracket may stand in the column of its block.
      const isLast = !isInner && this.text[this.at] === closer;
      if (this.isOutside(indent - Number(isLast))) giveUp();
      return this.text[this.at];
    };
    while (next() !== closer) {
      const key = isMap && this.key(true);
      if (key && !this.take(/ *: |(?<=["']):/y)) giveUp();
      const anchor = this.anchor();
      next();
      const item = this.anchored(this.inline(indent, true), anchor);
      children.push(key ? Object.assign(item, key) : item);
      if (next() === ",") this.at++;
      else if (this.text[this.at] !== closer) giveUp();
    }
    this.depth--;
    return { from, to: ++this.at, isMap, children: children.slice() };
  }

  private key(inBrackets: boolean): Required<Pick<YamlNode, "name" | "key">> {
    const from = this.at;
    const value = this.scalar(inBrackets);
    const name = keyName(value, this.text.slice(from, this.at));
    return { name, key: { from, to: this.at } };
  }

  private seesKey(): boolean {
    const from = this.at;
    if ("[{*".includes(this.text[from])) return false;
    this.scalar(false);
    const isKey = this.sees(COLON);
    this.at = from;
    return isKey;
  }

  private scalar(inBrackets: boolean): unknown {
    const { text, at: from } = this;
    const sign = text[from];
    if (sign === '"' || sign === "'") return this.quoted(sign);
    if (!this.sees(PLAIN)) giveUp();
    const end = inBrackets ? PLAIN_END_IN_BRACKETS : PLAIN_END;
    end.lastIndex = from;
    this.at = end.exec(text)!.index;
    while (text[this.at - 1] === " ") this.at--;
    return plainValue(text.slice(from, this.at));
  }

  private quoted(quote: '"' | "'"): string {
    const { text, at: from } = this;
    const end = QUOTE_END[quote];
    end.lastIndex = from + 1;
    let [found] = end.exec(text)!;
    const hasEscapes = found.length === 2;
    while (found.length === 2) [found] = end.exec(text)!;
    if (found !== quote) giveUp();
    this.at = end.lastIndex;
    if (!hasEscapes) return text.slice(from + 1, this.at - 1);
    const type =
      quote === '"' ? "double-quoted-scalar" : "single-quoted-scalar";
    const source = text.slice(from, this.at);
    const token = { type, source, offset: from, indent: 0 } as const;
    return CST.resolveAsScalar(token, true, giveUp).value;
  }

  /** Takes the spaces before a value, and its anchor if it has one. */
  private anchor(): string | undefined {
    if (!this.take(LAST_BLANKS)) this.take(/ */y);
    if (this.text[this.at] !== "&") return undefined;
    const name = this.name();
    return this.take(/ +|(?=[\r\n])/y) ? name : giveUp();
  }

  private anchored(node: YamlNode, anchor: string | undefined): YamlNode {
    if (anchor === undefined) return node;
    return node.alias ? giveUp() : Object.assign(node, { anchor });
  }

  private name(): string {
    const from = ++this.at;
    return this.take(NAME) ? this.text.slice(from, this.at) : giveUp();
  }

  /** Passes over spaces, line breaks and comments, and tabs that end a line. */
  private skip(): void {
    for (; ; this.at++) {
      const sign = this.text[this.at];
      if (sign === "\n") this.lineStart = this.first = this.at + 1;
      else if (sign === " ") this.first += Number(this.first === this.at);
      else if (sign === "\t" && this.take(LAST_BLANKS)) this.at--;
      else if (sign === "#" && this.take(COMMENT)) this.at--;
      else if (sign !== "\r") return;
    }
  }

  /** The end of the text is to the left of everything. */
  private get column(): number {
    return this.at < this.text.length ? this.at - this.lineStart : -Infinity;
  }

  /** Whether what comes next starts a line, and is too far left to be inside. */
  private isOutside(indent: number): boolean {
    const startsLine = this.at === this.first || this.at >= this.text.length;
    return startsLine && this.column <= indent && this.text[this.at] !== "\t";
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private take(pattern: RegExp): boolean {
    const found = this.sees(pattern);
    if (found) this.at = pattern.lastIndex;
    return found;
  }
}

/** Where the first line starts that is no part of a block's item. */
function endOfItem(
  text: string,
  from: number,
  column: number,
  isMap: boolean,
): number {
  // A key's list, a last bracket and the value of a `?` key may be in the item's own column.
  const line = /\n( *)(?:(-\s)|([\]}]|:\s)|[^ \t\r\n#])/g;
  line.lastIndex = from;
  for (let match; (match = line.exec(text)); line.lastIndex--) {
    const [, { length }, dash, rest] = match;
    const goesOn = rest || (isMap && dash);
    if (length < column || (length === column && !goesOn))
      return match.index + 1;
  }
  return text.length;
}
