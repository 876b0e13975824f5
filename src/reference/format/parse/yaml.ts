import {
  Composer,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type Alias,
  type CST,
  type Node,
  type Scalar,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { toJsonPointer } from "../json-pointer.ts";
import { code } from "../wording.ts";
import type { OnRepeat, Span, TextOutline } from "./outline.ts";
import { MAX_TEXT_DEPTH, TextError, tooDeep } from "./syntax-error.ts";

/** How many characters all the aliases of a text may stand for. */
export const MAX_ALIASED = 10_000_000;

interface Built {
  value: unknown;
  outline: TextOutline;
  /** The levels of nesting in the value, with its aliases expanded. */
  height: number;
}

/** Reads one YAML document as JSON data. Throws a `TextError`. */
export function parseYaml(
  text: string,
  onRepeat: OnRepeat,
): { value: unknown; outline: TextOutline } {
  // The library's own search for repeated keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, logLevel: "error" });
  const [first, second] = composer.compose(tokens(text), true, text.length);
  const [error] = first.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(error.pos[0]);
  if (error) {
    const [offset] = error.pos;
    const unclosed =
      /Missing closing|end with a/.test(error.message) &&
      text.slice(offset).trim() === "";
    throw unclosed
      ? new TextError(
          `the text is truncated: ${error.message}`,
          offset,
          "cut-off",
        )
      : new TextError(inPlainWords(error, text), offset);
  }
  if (second)
    throw new TextError("a second YAML document starts here", second.range[0]);
  if (!first.contents)
    throw new TextError(
      "there is no value here, only comments",
      0,
      "empty-input",
    );
  const { value, outline } = new Builder(text, onRepeat).build(first.contents);
  // JSON data shares no parts, and has no dates.
  return { value: JSON.parse(JSON.stringify(value)), outline };
}

/** The library's words for the commonest slips are those of YAML's grammar, and give no fix. */
function inPlainWords(error: YAMLError, text: string): string {
  const { code: fault, message, pos } = error;
  const [line] = text.slice(pos[0], pos[0] + 1000).split("\n");
  if (fault === "TAB_AS_INDENT")
    return "YAML does not allow tabs here: indent with spaces";
  if (fault === "MULTILINE_IMPLICIT_KEY")
    return "this line has no key: write a colon and a space after the key";
  if (fault === "BLOCK_AS_IMPLICIT_KEY") {
    return /:(\s|$)/.test(line)
      ? "this line has two keys: put the inner one in braces, or on a line of its own"
      : "the line after this one is indented too far, so it is read as part of this value";
  }
  if (/^(Sequence item without|All \w+ items must start)/.test(message))
    return "this line's indentation fits none above it: line it up with the keys or items that it belongs with";
  return message;
}

/** Feeds the parser by hand, to refuse deep nesting before anything recurses. */
function* tokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the innermost scalar.
    if (parser.stack.length > MAX_TEXT_DEPTH + 2)
      throw tooDeep(parser.offset - lexeme.length);
  }
  yield* parser.end();
}

/** JSON would write `.inf` and `.nan` as null, which is another value. */
function scalarValue({ value, source = "" }: Scalar, span: Span): unknown {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw new TextError(
    `${code(source)} is not a number that JSON can hold: write a finite one, or hex in quotes`,
    span.from,
  );
}

/** A key is text. One that looks like a large number, as a slot does, keeps its digits. */
function keyName({ value, source }: Scalar): string {
  const isRounded =
    typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  return String(isRounded ? source : value);
}

/** Makes values of nodes, and counts what aliases add before anything is copied. */
class Builder {
  private readonly keys: string[] = [];
  private readonly anchors = new Map<
    string,
    (Built & { size: number }) | "unfinished"
  >();
  private aliased = 0;

  constructor(
    private readonly text: string,
    private readonly onRepeat: OnRepeat,
  ) {}

  build(node: Node): Built {
    const span = this.spanOf(node);
    if (this.keys.length > MAX_TEXT_DEPTH) throw tooDeep(span.from);
    if (isAlias(node)) return this.alias(node, span);
    const before = this.aliased;
    if (node.anchor) this.anchors.set(node.anchor, "unfinished");
    const built = isScalar(node)
      ? { value: scalarValue(node, span), outline: span, height: 0 }
      : this.collection(node, span);
    const size = span.to - span.from + this.aliased - before;
    if (node.anchor) this.anchors.set(node.anchor, { ...built, size });
    return built;
  }

  private alias({ source }: Alias, span: Span): Built {
    const target = this.anchors.get(source);
    if (!target)
      throw new TextError(
        "no anchor of this name comes before the alias",
        span.from,
      );
    if (target === "unfinished")
      throw new TextError(
        "through this alias a value contains itself, which JSON cannot express",
        span.from,
        "cyclic-value",
      );
    if (this.keys.length + target.height > MAX_TEXT_DEPTH)
      throw tooDeep(span.from);
    this.aliased += target.size;
    if (this.aliased > MAX_ALIASED)
      throw new TextError(
        `the aliases stand for more than ${MAX_ALIASED / 1e6} MB of text, which is the limit`,
        span.from,
        "too-large",
      );
    return { value: target.value, outline: span, height: target.height };
  }

  private collection(node: YAMLMap | YAMLSeq, span: Span): Built {
    const values = new Map<string, unknown>();
    const children = new Map<string, TextOutline>();
    let height = 1;
    for (const [name, member, key] of this.members(node, span)) {
      this.keys.push(name);
      if (key && values.has(name))
        this.onRepeat(name, () => toJsonPointer(this.keys), key.from);
      const built = this.build(member);
      this.keys.pop();
      values.set(name, built.value);
      children.set(name, key ? { ...built.outline, key } : built.outline);
      height = Math.max(height, built.height + 1);
    }
    const value = isSeq(node)
      ? [...values.values()]
      : Object.fromEntries(values);
    return { value, outline: { ...span, children }, height };
  }

  private members(
    node: YAMLMap | YAMLSeq,
    span: Span,
  ): [name: string, member: Node, key?: Span][] {
    if (!isMap(node)) {
      return node.items.map((item, index) => {
        if (isNode(item)) return [String(index), item];
        throw new TextError("a list holds values, not pairs", span.from);
      });
    }
    return node.items.map(({ key, value }) => {
      if (!isScalar(key))
        throw new TextError("a key must be plain text", span.from);
      // As in `{ a }`, a key may have no value at all.
      const member = isNode(value)
        ? value
        : Object.assign(key.clone() as Node, { value: null });
      return [keyName(key), member, this.spanOf(key)];
    });
  }

  /** A block's range runs on over the line break that ends it. */
  private spanOf(node: Node): Span {
    const from = node.range?.[0] ?? 0;
    let to = node.range?.[1] ?? 0;
    while (to > from && /\s/.test(this.text[to - 1])) to--;
    return { from, to };
  }
}
