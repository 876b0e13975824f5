// Reads a formula such as `base + i * 32`, so that a message can show the
// expression that says the same. The format itself has no such syntax.
import type { Pointer } from "./types/index.ts";

type Expression = Pointer.Expression;

const MAX_LENGTH = 100;

/** A `-` that joins two words is part of a name, as it is in an identifier. */
const TOKEN = /0x[\da-f]+|\d+|~?[a-z_$](?:[\w$.]|-(?=[a-z_]))*|\S/gi;

/** The operators, from those that bind least tightly. */
const LEVELS: Partial<Record<string, string>>[] = [
  { "+": "~sum", "-": "~difference" },
  { "*": "~product", "/": "~quotient", "%": "~remainder" },
];

/** Undefined if the text is no formula, or uses what has no plain translation. */
export function fromFormula(text: string): Expression | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const tokens = text.match(TOKEN) ?? [];
  const expression = operations(tokens, 0);
  return tokens.length === 0 ? expression : undefined;
}

/** Like all that follow, it takes the tokens that it reads off the front. */
function operations(tokens: string[], level: number): Expression | undefined {
  if (level === LEVELS.length) return operand(tokens);
  let left = operations(tokens, level + 1);
  while (left !== undefined && Object.hasOwn(LEVELS[level], tokens[0])) {
    const operator = LEVELS[level][tokens.shift()!]!;
    const right = operations(tokens, level + 1);
    if (right === undefined) return undefined;
    left = { [operator]: [left, right] } as Expression;
  }
  return left;
}

function operand(tokens: string[]): Expression | undefined {
  if (tokens[0] === "(") {
    const inner = parenthesized(tokens);
    return inner?.length === 1 ? inner[0] : undefined;
  }
  const token = tokens.shift() ?? "";
  if (tokens[0] === "(") return call(token.replace(/^[~$]/, ""), tokens);
  if (/^\d+$/.test(token)) return fromDecimal(token);
  if (/^0x/i.test(token)) return `0x${token.slice(2)}`;
  const lookup = /^(~this|[^~.]+)(\.(?:slot|offset|length))$/.exec(token);
  if (lookup) return { [lookup[2]]: lookup[1] } as Expression;
  return /^(~wordsize|[\w$][\w$-]*)$/.test(token) ? token : undefined;
}

function parenthesized(tokens: string[]): Expression[] | undefined {
  const items: Expression[] = [];
  do {
    tokens.shift();
    const item = operations(tokens, 0);
    if (item === undefined) return undefined;
    items.push(item);
  } while (tokens[0] === ",");
  return tokens.shift() === ")" ? items : undefined;
}

function call(name: string, tokens: string[]): Expression | undefined {
  if (name === "keccak256" && tokens[1] === "abi.encode") {
    tokens.splice(0, 2);
    const hash = tokens[0] === "(" ? call(name, tokens) : undefined;
    return tokens.shift() === ")" ? hash : undefined;
  }
  const [first, ...rest] = parenthesized(tokens) ?? [];
  if (first === undefined) return undefined;
  if (name === "keccak256") {
    // Hex may be meant as it is written, or as a word.
    const operands = [first, ...rest];
    const hasHex = operands.some((item) => /^0x/.test(String(item)));
    return hasHex ? undefined : { "~keccak256": operands.map(asWord) };
  }
  const isName = typeof first === "string" && /^[^~0]/.test(first);
  return name === "read" && isName && rest.length === 0
    ? { "~read": first }
    : undefined;
}

/** A hash takes bytes, and Solidity hashes slots and value keys as whole words. */
const asWord = (expression: Expression): Expression =>
  typeof expression === "object" && "~keccak256" in expression
    ? expression
    : { "~wordsized": expression };

/** A JSON number, or hex where that would be rounded. */
export function fromDecimal(digits: string): number | string {
  return Number.isSafeInteger(Number(digits))
    ? Number(digits)
    : `0x${BigInt(digits).toString(16)}`;
}
