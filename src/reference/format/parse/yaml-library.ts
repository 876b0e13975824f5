// Reads any YAML with the `yaml` package, which is also the judge of what is wrong.
import {
  Composer,
  isAlias,
  isMap,
  isNode,
  isScalar,
  Lexer,
  Parser,
  YAMLParseError,
  type CST,
  type Document,
  type ErrorCode,
  type Node,
  type Pair,
} from "yaml";
import type { Span } from "./outline.ts";
import { MAX_TEXT_DEPTH, TextError, tooDeep } from "./syntax-error.ts";
import { explainYamlError } from "./yaml-errors.ts";
import { keyName, scalarNode, type YamlNode } from "./yaml-node.ts";

/** The package takes microseconds and hundreds of bytes for each word, sign and space. */
export const MAX_YAML_TOKENS = 1_000_000;

type ErrorSource = number | number[] | { offset: number };

/** Reads a text, or parts of it, within one budget of tokens. */
export class LibraryReader {
  private tokensLeft = MAX_YAML_TOKENS;
  /** Where the part that is being read starts in the text. */
  private shift = 0;

  constructor(private readonly text: string) {}

  /**
   * Reads a stretch that starts at `column` of its line as a document. `reason`
   * is the place in it that called for the library. Throws a `TextError`.
   */
  read({ from, to }: Span, column = 0, reason = from): YamlNode {
    this.shift = from - column;
    const part = " ".repeat(column) + this.text.slice(from, to);
    const [first, second] = this.compose(part, reason);
    if (first.errors.length > 0) throw this.explained(first.errors[0]);
    if (second)
      throw new TextError(
        "a second YAML document starts here",
        this.shift + second.range[0],
      );
    if (!first.contents)
      throw new TextError(
        "there is no value here, only comments",
        0,
        "empty-input",
      );
    return this.convert(first.contents);
  }

  private compose(part: string, reason: number): Iterable<Document.Parsed> {
    // The library's own search for repeated keys takes quadratic time.
    const composer = new Composer({ uniqueKeys: false, logLevel: "error" });
    // Left to itself it collects every error, and there may be a million.
    let first: TextError | undefined;
    const onError = (
      source: ErrorSource,
      code: ErrorCode,
      message: string,
      isWarning?: boolean,
    ): void => {
      if (isWarning) return;
      const [at] = [source].flat();
      const offset = typeof at === "number" ? at : at.offset;
      const error = new YAMLParseError([offset, offset], code, message);
      throw (first ??= this.explained(error));
    };
    Object.assign(composer, { onError });
    return composer.compose(this.tokens(part, reason), true, part.length);
  }

  /** Feeds the parser by hand, to stop before anything recurses too deep or fills the memory. */
  private *tokens(part: string, reason: number): Generator<CST.Token> {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(part)) {
      if (--this.tokensLeft < 0) throw tooIntricate(reason);
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === "error") return yield* parser.end();
      }
      // The stack also holds the document and the innermost scalar.
      if (parser.stack.length > MAX_TEXT_DEPTH + 2)
        throw tooDeep(this.shift + parser.offset - lexeme.length);
    }
    yield* parser.end();
  }

  private explained(error: YAMLParseError): TextError {
    return explainYamlError(error, this.text, this.shift + error.pos[0]);
  }

  private convert(node: Node): YamlNode {
    const span = this.spanOf(node);
    if (isAlias(node)) return { ...span, alias: node.source };
    const converted: YamlNode = isScalar(node)
      ? scalarNode(node.value, node.source ?? "", span)
      : {
          ...span,
          isMap: isMap(node),
          children: isMap(node)
            ? node.items.map((pair) => this.member(pair, span))
            : node.items.map((item) => this.item(item, span)),
        };
    if (node.anchor) converted.anchor = node.anchor;
    return converted;
  }

  private item(item: unknown, list: Span): YamlNode {
    if (isNode(item)) return this.convert(item);
    throw new TextError("a list holds values, not pairs", list.from);
  }

  private member({ key, value }: Pair, map: Span): YamlNode {
    if (!isScalar(key))
      throw new TextError("a key must be plain text", map.from);
    const span = this.spanOf(key);
    // As in `{ a }`, a key may have no value at all.
    const node = isNode(value) ? this.convert(value) : { ...span, value: null };
    const name = keyName(key.value, key.source ?? "");
    return Object.assign(node, { name, key: span });
  }

  /** A block's range runs on over the line break that ends it. */
  private spanOf(node: Node): Span {
    const from = this.shift + (node.range?.[0] ?? 0);
    let to = this.shift + (node.range?.[1] ?? 0);
    while (to > from && " \t\r\n".includes(this.text[to - 1])) to--;
    return { from, to };
  }
}

function tooIntricate(offset: number): TextError {
  return new TextError(
    "here is a mistake, or a rare form of YAML, in a value too large to look into: correct it, or give the file as JSON",
    offset,
    "too-large",
  );
}
