// Slips in expressions, which most people first write as in some other language.
import { fromFormula } from "../formula.ts";
import { code, literal, series, shown } from "../wording.ts";
import type { Applicable } from "./applicable.ts";
import type { Complaint } from "./assertions.ts";
import { acceptsName, markerNames } from "./survey.ts";

/** Says what is wrong with a string that is no literal and no variable. */
export function stringComplaint(
  [rule, predicate, remedy]: Complaint,
  text: string,
  found: Applicable,
): Complaint {
  const refusal = `cannot be ${shown(text)}`;
  if (remedy) return [rule, refusal, remedy];
  if (text === "~this") {
    const advice = 'ask for a property of it, as in `{ ".offset": "~this" }`';
    return [rule, `${refusal}, which is a region`, advice];
  }
  if (acceptsName(found, text)) {
    const advice =
      "make it the key of an object, with its operands as the value";
    return [rule, `${refusal}, which is an operator`, advice];
  }
  if (/^~[a-z_][\w-]*$/i.test(text)) {
    const advice = `for a variable, write ${literal(text.slice(1)) ?? "its name"}`;
    return [rule, `${refusal}, as the only constant is "~wordsize"`, advice];
  }
  if (!/[-+*/%()<>&|^=[]|\.(slot|offset|length)$/.test(text))
    return [rule, predicate];
  const reason = `${refusal}, as the format has no formulas in strings`;
  return [rule, reason, formulaRemedy(text)];
}

function formulaRemedy(text: string): string {
  const meant = fromFormula(text);
  const written = meant === undefined ? undefined : literal(meant);
  if (!written)
    return 'write each operation as an object, as in `{ "~product": ["i", 32] }`';
  // In Solidity it would be the number of an array's items.
  const caveat = ", where `.length` is the size of a region in bytes";
  return `write ${written}${text.includes(".length") ? caveat : ""}`;
}

/** The operator that a refused name becomes once it is spelt as operators are. */
export function asOperator(
  name: string,
  found: Applicable,
): string | undefined {
  const operator = `~${name.toLowerCase().replace(/^[~$.]/, "")}`.replace(
    /^~(?:re)?sized?_?(?=\d)/,
    "~sized",
  );
  const helps = !acceptsName(found, name) && acceptsName(found, operator);
  return helps ? operator : undefined;
}

/** What to do about a name that is like no operator. */
export function operatorRemedy(name: string, found: Applicable): string {
  if (/^[~$]?(re)?sized?(n|\d*)$/i.test(name))
    return "end it in the number of bytes, from 1 up, as in `~sized4`";
  if (/^[~$]?([smt]|calldata)?load$/i.test(name))
    return "to load a value, give its region a `name`, and `~read` that name later in a `group`";
  const operators = [...markerNames(found), "~sizedN"];
  return `the operators are ${series(operators.map(code), "and")}`;
}
