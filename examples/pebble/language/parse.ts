import {
  parseCall,
  parseExpression,
  parseLiteral,
} from "./parse-expression.ts";
import type { Contract, Fn, Local, Scalar, Statement } from "./syntax.ts";
import { NAME, Tokens } from "./tokens.ts";

/** Gives the syntax tree of a source, in which every node has its span. */
export function parse(source: string): Contract {
  const tokens = new Tokens(source);
  const first = tokens.peek();
  tokens.expect("contract");
  const name = tokens.expect(NAME, "a name");
  tokens.expect("{");
  const storage: Contract["storage"] = [];
  const functions: Fn[] = [];
  while (!tokens.take("}")) {
    if (tokens.take("storage")) storage.push(parseStorage(tokens));
    else functions.push(parseFunction(tokens));
  }
  const span = tokens.since(first);
  tokens.expect("", "the end of the file");
  return { name, storage, functions, span };
}

function parseStorage(tokens: Tokens): Contract["storage"][number] {
  const { name, type, span } = parseLocal(tokens);
  if (tokens.take("[")) {
    tokens.expect("]");
    const whole = tokens.since(span);
    tokens.expect(";");
    const array = {
      kind: "array",
      name: `${type.name}[]`,
      item: type,
    } as const;
    return { name, type: array, span: whole };
  }
  const initial = tokens.take("=") ? parseLiteral(tokens).value : undefined;
  tokens.expect(";");
  return { name, type, span, initial };
}

function parseLocal(tokens: Tokens): Local {
  const first = tokens.peek();
  const name = tokens.expect(NAME, "a name");
  tokens.expect(":");
  return { name, type: parseScalar(tokens), span: tokens.since(first) };
}

function parseScalar(tokens: Tokens): Scalar {
  if (tokens.take("bool")) return { kind: "bool", name: "bool", bytes: 1 };
  for (let bytes = 1; bytes <= 32; bytes++) {
    const name = tokens.take(`u${8 * bytes}`);
    if (name) return { kind: "uint", name, bytes };
  }
  return tokens.fail("a type: bool, or u8, u16 and so on to u256");
}

function parseFunction(tokens: Tokens): Fn {
  const first = tokens.peek();
  tokens.expect("fn", '"storage", "fn" or "}"');
  const name = tokens.expect(NAME, "a name");
  const parameters = tokens.list(parseLocal);
  const returns = tokens.take("->") ? parseScalar(tokens) : undefined;
  const header = tokens.since(first);
  const body = parseBlock(tokens);
  return { name, parameters, returns, body, header, span: tokens.since(first) };
}

function parseBlock(tokens: Tokens): Statement[] {
  const body: Statement[] = [];
  tokens.expect("{");
  while (!tokens.take("}")) {
    const first = tokens.peek();
    const statement = parseStatement(tokens);
    if (!("body" in statement)) tokens.expect(";");
    body.push({ ...statement, span: tokens.since(first) });
  }
  return body;
}

type WithoutSpan<T> = T extends unknown ? Omit<T, "span"> : never;

function parseStatement(tokens: Tokens): WithoutSpan<Statement> {
  for (const kind of ["if", "while"] as const) {
    if (!tokens.take(kind)) continue;
    const condition = parseExpression(tokens);
    return { kind, condition, body: parseBlock(tokens) };
  }
  if (tokens.take("let")) {
    const local = parseLocal(tokens);
    tokens.expect("=");
    return { kind: "let", local, value: parseExpression(tokens) };
  }
  if (tokens.take("return")) {
    const bare = tokens.peek().text === ";";
    return {
      kind: "return",
      value: bare ? undefined : parseExpression(tokens),
    };
  }
  if (tokens.take("revert"))
    return { kind: "revert", value: parseExpression(tokens) };
  if (tokens.peek(1).text === "(")
    return { kind: "do", call: parseCall(tokens) };

  const name = tokens.expect(NAME, 'a statement or "}"');
  if (tokens.take("="))
    return { kind: "assign", name, value: parseExpression(tokens) };
  tokens.expect(".", '"=", "(" or ".push"');
  tokens.expect("push");
  tokens.expect("(");
  const value = parseExpression(tokens);
  tokens.expect(")");
  return { kind: "push", name, value };
}
