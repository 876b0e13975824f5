import { PebbleError, SIGNS, type Call, type Expression } from "./syntax.ts";
import { NAME, type Tokens } from "./tokens.ts";

const LITERAL = /^(\d+|true|false)$/;

export function parseExpression(tokens: Tokens, level = 0): Expression {
  if (level === SIGNS.length) return parseOperand(tokens);
  const first = tokens.peek();
  let left = parseExpression(tokens, level + 1);
  for (;;) {
    const sign = SIGNS[level].find((each) => tokens.take(each));
    if (!sign) return left;
    const right = parseExpression(tokens, level + 1);
    left = { kind: "binary", sign, left, right, span: tokens.since(first) };
  }
}

function parseOperand(tokens: Tokens): Expression {
  const first = tokens.peek();
  if (LITERAL.test(first.text)) return parseLiteral(tokens);
  if (tokens.take("(")) {
    const inner = parseExpression(tokens);
    tokens.expect(")");
    return inner;
  }
  if (NAME.test(first.text) && tokens.peek(1).text === "(")
    return parseCall(tokens);
  const name = tokens.expect(NAME, "a value");
  if (tokens.take("[")) {
    const index = parseExpression(tokens);
    tokens.expect("]");
    return { kind: "item", name, index, span: tokens.since(first) };
  }
  const kind = tokens.take(".") && tokens.expect("length") ? "length" : "name";
  return { kind, name, span: tokens.since(first) };
}

export function parseLiteral(tokens: Tokens): Expression & { kind: "number" } {
  const first = tokens.peek();
  const text = tokens.expect(LITERAL, "a number, true or false");
  const value = BigInt(/\d/.test(text) ? text : text === "true");
  const span = tokens.since(first);
  if (value >> 256n) throw new PebbleError("this does not fit in a word", span);
  return { kind: "number", value, span };
}

export function parseCall(tokens: Tokens): Call {
  const first = tokens.peek();
  const name = tokens.expect(NAME, "a function's name");
  const values = tokens.list(parseExpression);
  return { kind: "call", name, values, span: tokens.since(first) };
}
