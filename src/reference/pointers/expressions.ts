// One function for each form of expression.
import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Pointer } from "../format/index.ts";
import { Data, join, WORD_SIZE, type Value } from "./data.ts";
import { PointerError, requireList, spellingHint } from "./errors.ts";
import { emptyCallStack } from "./limits.ts";
import { readExtent } from "./read.ts";
import type { EvaluatedRegion, Property, Scope } from "./scope.ts";
import { lookUp } from "./scope.ts";

type Expression = Pointer.Expression;
type Operands = Expression[];

/** Evaluates any expression. */
export async function evaluate(
  expression: Expression,
  scope: Scope,
): Promise<Value> {
  const { budget, listener } = scope.evaluation;
  budget.descend(scope.place);
  const isOperation = typeof expression === "object" && expression !== null;
  if (isOperation) await emptyCallStack();
  const value = isOperation
    ? await operation(expression, scope)
    : atom(expression, scope);
  budget.ascend();
  listener?.value(expression, value, scope);
  return value;
}

export async function evaluateInteger(
  expression: Expression,
  scope: Scope,
): Promise<bigint> {
  return toInteger(await evaluate(expression, scope), scope);
}

/** An integer may not stand for bytes: any width that we picked would be a guess. */
export async function evaluateBytes(
  expression: Expression,
  scope: Scope,
): Promise<Data> {
  const value = await evaluate(expression, scope);
  if (typeof value === "bigint") {
    const reason = `${value} is an integer, which has no width: wrap it in \`~wordsized\` or \`~sizedN\``;
    throw new PointerError("bytes-expected", reason, scope.place);
  }
  scope.evaluation.budget.spendBytes(value.length, scope.place);
  return value;
}

/** Bytes may stand wherever an integer is wanted. */
export function toInteger(value: Value, { evaluation, place }: Scope): bigint {
  if (typeof value === "bigint") return value;
  const { budget } = evaluation;
  if (value.length > budget.limits.integerBytes)
    throw budget.exceeded("integerBytes", place);
  return budget.checkInteger(value.asUint(), place);
}

/** Evaluates an expression that has no parts: a literal, the constant or a variable. */
function atom(written: number | string, scope: Scope): Value {
  if (typeof written !== "string") return numberLiteral(written, scope);
  if (written === "~wordsize") return WORD_SIZE;
  if (written.startsWith("0x")) return hexLiteral(written, scope);
  return variable(written, scope);
}

/** Above 2^53 − 1 a parser may have rounded the number, to a slot that looks as good. */
function numberLiteral(number: number, scope: Scope): bigint {
  if (Number.isSafeInteger(number) && number >= 0) return BigInt(number);
  const reason =
    typeof number === "number" && number > Number.MAX_SAFE_INTEGER
      ? "this number is too large to be exact: write it in hex, in quotes"
      : `${number} is not an unsigned integer`;
  throw new PointerError("invalid-pointer", reason, scope.place);
}

/** Whole bytes keep their width. An odd digit count has none, so it is an integer. */
function hexLiteral(hex: string, { place }: Scope): Value {
  if (!/^0x[0-9a-fA-F]+$/.test(hex))
    throw new PointerError("invalid-pointer", `\`${hex}\` is not hex`, place);
  return hex.length % 2 === 0 ? Data.fromHex(hex) : BigInt(hex);
}

function variable(name: string, scope: Scope): Value {
  const value = lookUp(scope.variables, name);
  if (value !== undefined) return value;
  const reason = `no variable \`${name}\` is in scope${spellingHint(name)}`;
  throw new PointerError("unknown-variable", reason, scope.place);
}

/** Picks the function for an operation by its one key. */
function operation(object: Pointer.Operation, outer: Scope): Promise<Value> {
  const keys = Object.keys(object);
  if (keys.length !== 1) {
    const reason = "an operation must have exactly one key";
    throw new PointerError("invalid-pointer", reason, outer.place);
  }
  const operator = keys[0];
  // Typed `never` so that it fits whichever function the operator picks.
  const operand: never = object[operator as never];
  const scope = outer.at(operator);
  switch (operator) {
    case "~sum":
      return sum(operand, scope);
    case "~product":
      return product(operand, scope);
    case "~difference":
      return difference(operand, scope);
    case "~quotient":
      return quotient(operand, scope);
    case "~remainder":
      return remainder(operand, scope);
    case "~concat":
      return concat(operand, scope);
    case "~keccak256":
      return keccak256(operand, scope);
    case ".slot":
    case ".offset":
    case ".length":
      return lookup(operator.slice(1) as Property, operand, scope);
    case "~read":
      return read(operand, scope);
    default:
      return resize(widthOf(operator, scope), operand, scope);
  }
}

/** Unlike the EVM's own arithmetic, ours does not wrap at 2^256. */
async function sum(operands: Operands, scope: Scope): Promise<bigint> {
  requireList(operands, scope.place);
  let result = 0n;
  for (let index = 0; index < operands.length; index++) {
    result += await evaluateInteger(operands[index], scope.at(index));
    scope.evaluation.budget.checkInteger(result, scope.place);
  }
  return result;
}

async function product(operands: Operands, scope: Scope): Promise<bigint> {
  requireList(operands, scope.place);
  let result = 1n;
  for (let index = 0; index < operands.length; index++) {
    result *= await evaluateInteger(operands[index], scope.at(index));
    scope.evaluation.budget.checkInteger(result, scope.place);
  }
  return result;
}

/** There are no negative integers, so a difference stops at zero. */
async function difference(operands: Operands, scope: Scope): Promise<bigint> {
  const [a, b] = await pair(operands, scope);
  return a > b ? a - b : 0n;
}

async function quotient(operands: Operands, scope: Scope): Promise<bigint> {
  const [a, b] = await pair(operands, scope);
  return a / divisor(b, scope.at(1));
}

async function remainder(operands: Operands, scope: Scope): Promise<bigint> {
  const [a, b] = await pair(operands, scope);
  return a % divisor(b, scope.at(1));
}

async function pair(operands: Operands, scope: Scope): Promise<bigint[]> {
  requireList(operands, scope.place, 2);
  const a = await evaluateInteger(operands[0], scope.at(0));
  scope.evaluation.budget.checkInteger(a, scope.place);
  const b = await evaluateInteger(operands[1], scope.at(1));
  return [a, b];
}

/** The EVM's DIV gives 0 here, which would send a debugger to a wrong place unawares. */
function divisor(value: bigint, { place }: Scope): bigint {
  if (value !== 0n) return value;
  throw new PointerError("division-by-zero", "the divisor is zero", place);
}

/** Joins the operands as they are, with no padding between them. */
async function concat(operands: Operands, scope: Scope): Promise<Data> {
  requireList(operands, scope.place);
  const parts: Data[] = [];
  for (let index = 0; index < operands.length; index++) {
    parts.push(await evaluateBytes(operands[index], scope.at(index)));
  }
  return join(parts);
}

/** Hashes the operands, joined as `~concat` joins them. */
async function keccak256(operands: Operands, scope: Scope): Promise<Data> {
  const joined = await concat(operands, scope);
  scope.evaluation.budget.spendBytes(WORD_SIZE, scope.place);
  return Data.fromBytes(keccak_256(joined));
}

/** The only way from an integer to bytes. */
async function resize(
  width: bigint,
  operand: Expression,
  scope: Scope,
): Promise<Data> {
  const value = await evaluate(operand, scope);
  scope.evaluation.budget.spendBytes(width, scope.place);
  const bytes = typeof value === "bigint" ? Data.fromUint(value) : value;
  return bytes.resizeTo(Number(width));
}

/** The width in a resize's name. Any other name is no operator at all. */
function widthOf(operator: string, scope: Scope): bigint {
  if (operator === "~wordsized") return WORD_SIZE;
  const digits = /^~sized([1-9]\d*)$/.exec(operator)?.[1];
  if (digits !== undefined) return BigInt(digits);
  const reason = `unknown operator \`${operator}\`${spellingHint(operator)}`;
  throw new PointerError("invalid-pointer", reason, scope.place);
}

/** A property of a region, or its default, as an integer however it was written. */
async function lookup(
  property: Property,
  name: string,
  scope: Scope,
): Promise<bigint> {
  const value =
    name === "~this" && scope.self
      ? await scope.self(property, scope.place)
      : findRegion(name, scope).values[property];
  if (value !== undefined) return toInteger(value, scope);
  const reason = `\`${name}\` has no slot, as its location is not made of words: use \`.offset\``;
  throw new PointerError("no-such-property", reason, scope.place);
}

/** The bytes of an earlier region. No other expression needs the machine. */
async function read(name: string, scope: Scope): Promise<Data> {
  if (name === "~this" && scope.self) {
    const reason = "a region cannot be read to find out where it is";
    throw new PointerError("circular-reference", reason, scope.place);
  }
  const { state, fetched, budget } = scope.evaluation;
  const region = findRegion(name, scope);
  if (!fetched.has(region)) {
    budget.spendBytes(region.extent.length, scope.place);
    fetched.set(region, await readExtent(region.extent, state));
  }
  return fetched.get(region)!;
}

function findRegion(name: string, scope: Scope): EvaluatedRegion {
  const region = scope.evaluation.regions.latest(name);
  if (region) return region;
  const reason =
    name === "~this"
      ? "`~this` means nothing outside a region"
      : `no region named \`${name}\` comes before this${spellingHint(name)}`;
  throw new PointerError("unknown-region", reason, scope.place);
}
