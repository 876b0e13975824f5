import { code } from "../../wording.ts";
import { isHex, tooLarge } from "../numbers.ts";
import type { Part } from "../part.ts";
import { fault, needBytes, needRegion, needVariable } from "./needs.ts";
import type { StaticScope } from "./scope.ts";
import type { Sort } from "./uses.ts";

export const isIdentifier = (value: unknown): value is string =>
  typeof value === "string" && /^[a-zA-Z$_-][a-zA-Z0-9$_-]*$/.test(value);

export function literalOf(expression: Part | undefined): number | undefined {
  const value = expression?.value;
  return typeof value === "number" || isHex(value) ? Number(value) : undefined;
}

/** How many bytes an expression gives, where its outermost form says so. */
export function widthOf(expression: Part): number | undefined {
  const { value } = expression;
  if (isHex(value) && value.length % 2 === 0) return value.length / 2 - 1;
  const [operator = ""] = expression.names();
  if (operator === "~wordsized" || operator === "~keccak256") return 32;
  return Number(/^~sized(\d+)$/.exec(operator)?.[1]) || undefined;
}

/** Whether an expression is a literal zero, another literal, or (undefined) no literal. */
export function isZero(expression: Part | undefined): boolean | undefined {
  const value = literalOf(expression);
  return value === undefined ? undefined : value === 0;
}

/** Inside a region, collects the lookups through `~this`, such as `{".slot": "~this"}`. */
export type Lookups = Part[] | undefined;

/** Checks an expression and gives its sort. What breaks the schema is `unknown`. */
export function checkExpression(
  expression: Part | undefined,
  scope: StaticScope,
  lookups?: Lookups,
): Sort {
  if (!expression) return "unknown";
  scope.setting.templates.visit();
  const { value } = expression;
  if (typeof value === "number" && value > Number.MAX_SAFE_INTEGER)
    fault(expression, "unsafe-integer", tooLarge(value), scope);
  if (typeof value === "number")
    return Number.isInteger(value) && value >= 0 ? "integer" : "unknown";
  if (value === "~wordsize") return "integer";
  if (isHex(value)) return value.length % 2 === 0 ? "bytes" : "integer";
  if (isIdentifier(value))
    return needVariable(
      { wants: "variable", name: value, at: expression },
      scope,
    );
  const fields = expression.fields();
  return fields.length === 1
    ? checkOperation(expression, fields[0], scope, lookups)
    : "unknown";
}

function checkOperation(
  operation: Part,
  operand: Part,
  scope: StaticScope,
  lookups: Lookups,
): Sort {
  const operator = String(operand.key);
  switch (operator) {
    case ".slot":
    case ".offset":
    case ".length":
    case "~read":
      checkRegionName(operand, scope, lookups);
      return operator === "~read" ? "bytes" : "integer";
    case "~concat":
    case "~keccak256":
      for (const item of operation.items(operator)) {
        const sort = checkExpression(item, scope, lookups);
        needBytes(
          sort,
          item,
          `\`${operator}\` takes bytes, but ${integerIn(item)}`,
          scope,
        );
      }
      return "bytes";
    case "~sum":
    case "~product":
    case "~difference":
    case "~quotient":
    case "~remainder":
      for (const item of operation.items(operator)) {
        checkExpression(item, scope, lookups);
        const divides = operator === "~quotient" || operator === "~remainder";
        if (divides && item.key === 1 && isZero(item))
          fault(
            item,
            "division-by-zero",
            `\`${operator}\` divides by zero: the divisor is its second operand`,
            scope,
          );
      }
      return "integer";
  }
  if (!/^~(wordsized|sized[1-9]\d*)$/.test(operator)) return "unknown";
  checkExpression(operand, scope, lookups);
  return "bytes";
}

export const GIVE_WIDTH = "wrap it in `~wordsized` or `~sizedN`";

/** Why an expression is an integer, and how to make bytes of it. */
export function integerIn({ value, text }: Part): string {
  if (isHex(value))
    return `hex with an odd number of digits is an integer: add a leading zero, or ${GIVE_WIDTH}`;
  if (text !== undefined) return `${code(text)} is an integer: ${GIVE_WIDTH}`;
  // YAML reads hex without quotes as a number.
  return typeof value === "number"
    ? `a number is an integer: ${GIVE_WIDTH}, or put hex in quotes`
    : `this operation gives an integer: ${GIVE_WIDTH}`;
}

function checkRegionName(
  operand: Part,
  scope: StaticScope,
  lookups: Lookups,
): void {
  const { key, value: name } = operand;
  if (isIdentifier(name)) {
    needRegion(
      { wants: key === ".slot" ? "slot" : "region", name, at: operand },
      scope,
    );
  } else if (name === "~this") {
    if (!lookups)
      fault(
        operand,
        "unknown-region",
        "`~this` means nothing outside a region: write the `name` of an earlier one",
        scope,
      );
    else if (key === "~read")
      fault(
        operand,
        "circular-reference",
        "a region cannot be read to find out where it is: `~read` an earlier one",
        scope,
      );
    else lookups.push(operand);
  }
}
