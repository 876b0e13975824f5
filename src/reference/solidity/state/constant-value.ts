import { hexToBytes } from "@noble/hashes/utils.js";
import { join, sized } from "../../pointers/data.ts";
import { Data } from "../../pointers/index.ts";
import type { AstNode } from "../standard-json.ts";
import type { Declarations } from "./ast-types.ts";
import { hashOf, namespaceSlot } from "./namespaces.ts";

/** A number for every value type, `bytesN` too. Bytes for a string or `bytes`. */
type Value = bigint | Data;

/** The expression is of a kind that we do not work out, or it would revert. */
class Unknown extends Error {}

/** Each `concat` can double a string, so a few lines can describe more than memory holds. */
export const MAX_CONSTANT_BYTES = { each: 100_000, together: 1_000_000 };

class TooLong extends Error {}

/** A constant's value as the EVM would hold it: one word, or the bytes of a string. */
export function constantBytes(
  constant: AstNode,
  declarations: Declarations,
): Data | "unknown" | "too long" {
  try {
    return wordOf(new Evaluator(declarations).constant(constant), constant);
  } catch (error) {
    if (error instanceof Unknown) return "unknown";
    if (error instanceof TooLong) return "too long";
    throw error;
  }
}

const typeOf = (node: AstNode): string =>
  node.typeDescriptions?.typeIdentifier ?? "";

/** The N of a `bytesN`, and 0 for any other type. */
const sizeOf = (type: string): number =>
  Number(/^t_bytes(\d+)$/.exec(type)?.[1] ?? 0);

function unknown(): never {
  throw new Unknown();
}

function wordOf(value: Value, node: AstNode): Data {
  if (typeof value !== "bigint") return value;
  const shift = 8 * (32 - (sizeOf(typeOf(node)) || 32));
  return sized(BigInt.asUintN(256, value << BigInt(shift)), 32);
}

/** Truncates a number to a type. */
function wrap(value: bigint, type: string): bigint {
  const [, unsigned, bits] = /^t_(u?)int(\d+)$/.exec(type) ?? [];
  if (bits) return BigInt[unsigned ? "asUintN" : "asIntN"](+bits, value);
  return sizeOf(type) ? BigInt.asUintN(8 * sizeOf(type), value) : value;
}

/** A `bytesN` grows and shrinks at its low end, and a number at its high end. */
function convert(value: Value, from: string, to: string): Value {
  const size = sizeOf(to);
  if (/^t_u?fixed/.test(to)) return unknown();
  if (typeof value !== "bigint")
    return size
      ? join([value, new Data(size)]).asUint() >> BigInt(8 * value.length)
      : value;
  const shift = size && sizeOf(from) ? 8 * (size - sizeOf(from)) : 0;
  return wrap(value << BigInt(shift), to);
}

/** These revert on overflow. */
const CHECKED: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b ? a / b : unknown()),
  "%": (a, b) => (b ? a % b : unknown()),
  "**": (a, b) => (b <= 256n ? a ** b : unknown()),
};

const WRAPPING: typeof CHECKED = {
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => (b < 256n ? a << b : 0n),
  ">>": (a, b) => a >> (b < 256n ? b : 256n),
  "&&": (a, b) => a & b,
  "||": (a, b) => a | b,
  "==": (a, b) => BigInt(a === b),
  "!=": (a, b) => BigInt(a !== b),
  "<": (a, b) => BigInt(a < b),
  ">": (a, b) => BigInt(a > b),
  "<=": (a, b) => BigInt(a <= b),
  ">=": (a, b) => BigInt(a >= b),
};

/** No output of solc has a constant's value, so its expression is worked out from the AST. */
class Evaluator {
  private readonly known = new Map<AstNode, Value>();

  constructor(private readonly declarations: Declarations) {}

  constant(node: AstNode): Value {
    if (!this.known.has(node))
      this.known.set(node, this.as(typeOf(node), node.value));
    return this.known.get(node)!;
  }

  private as(type: string, expression: unknown): Value {
    const node = expression as AstNode;
    return convert(this.evaluate(node), typeOf(node), type);
  }

  private number(type: string, expression: unknown): bigint {
    const value = this.as(type, expression);
    return typeof value === "bigint" ? value : unknown();
  }

  private evaluate(node: AstNode): Value {
    // solc has already worked out any arithmetic on literals alone.
    const [, minus, digits] =
      /^t_rational_(minus_)?(\d+)_by_1$/.exec(typeOf(node)) ?? [];
    if (digits) return minus ? -BigInt(digits) : BigInt(digits);
    switch (node.nodeType) {
      case "Literal":
        return literalOf(node);
      case "Identifier":
      case "MemberAccess":
        return this.named(node);
      case "TupleExpression":
        return node.isInlineArray
          ? unknown()
          : this.evaluate((node.components as AstNode[])[0]);
      case "UnaryOperation":
      case "BinaryOperation":
        return node.function ? unknown() : this.operation(node);
      case "FunctionCall":
        return this.call(node);
      default:
        return unknown();
    }
  }

  private named(node: AstNode): Value {
    const target = this.declarations.get(node.referencedDeclaration as number);
    if (target?.constant) return this.constant(target);
    const type = typeOf(node);
    const enumId = /^t_enum\$.*_\$(\d+)$/.exec(type)?.[1];
    const members = this.declarations.get(Number(enumId))?.members;
    const index = ((members ?? []) as AstNode[]).findIndex(
      ({ id }) => id === node.referencedDeclaration,
    );
    if (index >= 0) return BigInt(index);
    const [, unsigned, bits] = /^t_(u?)int(\d+)$/.exec(type) ?? [];
    if (!bits || target) return unknown();
    const max = (1n << BigInt(unsigned ? +bits : +bits - 1)) - 1n;
    if (node.memberName === "max") return max;
    return node.memberName === "min" ? wrap(max + 1n, type) : unknown();
  }

  private operation(node: AstNode): bigint {
    const [type, operator] = [typeOf(node), node.operator as string];
    const checked = (result: bigint) =>
      wrap(result, type) === result ? result : unknown();
    if (node.subExpression) {
      const operand = this.number(type, node.subExpression);
      if (operator === "-") return checked(-operand);
      return operator === "!" ? 1n - operand : wrap(~operand, type);
    }
    const common = (node.commonType as AstNode["typeDescriptions"])!;
    const isCount = ["<<", ">>", "**"].includes(operator);
    const a = this.number(common.typeIdentifier!, node.leftExpression);
    const b = this.number(
      isCount ? "" : common.typeIdentifier!,
      node.rightExpression,
    );
    return operator in CHECKED
      ? checked(CHECKED[operator](a, b))
      : wrap(WRAPPING[operator](a, b), type);
  }

  private call(node: AstNode): Value {
    const operands = node.arguments as AstNode[];
    const type = typeOf(node);
    // A number out of an enum's range would revert, and so is reported when it is decoded.
    if (node.kind === "typeConversion") return this.as(type, operands[0]);
    const callee = node.expression as AstNode;
    switch (/^t_function_([a-z\d]+)_/.exec(typeOf(callee))?.[1]) {
      case "keccak256":
        return hashOf(this.evaluate(operands[0]) as Data);
      case "erc7201":
        return namespaceSlot(
          new TextDecoder().decode(this.evaluate(operands[0]) as Data),
        );
      case "abiencode":
        return join(operands.map((one) => wordOf(this.number("", one), one)));
      case "abiencodepacked":
      case "stringconcat":
      case "bytesconcat":
        return concat(operands.map((one) => this.packed(one)));
      default:
        return unknown();
    }
  }

  private packed(node: AstNode): Data {
    const value = this.evaluate(node);
    if (typeof value !== "bigint") return value;
    const type = typeOf(node);
    const bits = type.startsWith("t_address")
      ? 160
      : /^t_u?int(\d+)$/.exec(type)?.[1];
    const size = sizeOf(type) || Number(bits) / 8 || unknown();
    return sized(BigInt.asUintN(8 * size, value), size);
  }
}

function concat(parts: Data[]): Data {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > MAX_CONSTANT_BYTES.each) throw new TooLong();
  return join(parts);
}

function literalOf(node: AstNode): Value {
  if (node.kind === "bool") return BigInt(node.value === "true");
  if (node.kind !== "number")
    return Data.fromBytes(hexToBytes(node.hexValue as string));
  return typeOf(node).startsWith("t_address")
    ? BigInt((node.value as string).replaceAll("_", ""))
    : unknown();
}
