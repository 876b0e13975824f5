import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";
import { checkPointer } from "./pointers/index.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkType } from "./types.ts";

/** The kinds of fact that coverage counts. */
export type Fact = "withSourceRange" | "withVariables" | "withCalls";

/** Checks a context and those inside it, and adds the facts that they state to `facts`. */
export function checkContext(
  context: Part | undefined,
  setting: Setting,
  facts = new Set<Fact>(),
): Set<Fact> {
  if (!context) return facts;
  for (const key of context.names()) {
    if (key === "code") {
      facts.add("withSourceRange");
      checkSourceRange(context.get(key), setting);
    } else if (key === "variables") {
      facts.add("withVariables");
      for (const variable of context.items(key)) {
        checkDeclared(variable, setting);
        checkPointer(variable.get("pointer"), setting);
      }
    } else if (key === "invoke" || key === "return" || key === "revert") {
      facts.add("withCalls");
      checkCall(context.get(key)!, setting);
    } else if (key === "gather" || key === "pick") {
      for (const inner of context.items(key))
        checkContext(inner, setting, facts);
    }
  }
  return facts;
}

/** A variable and a function both have a declaration and a type. */
export function checkDeclared(part: Part, setting: Setting): void {
  checkSourceRange(part.get("declaration"), setting);
  checkType(part.get("type"), setting);
}

function checkCall(call: Part, setting: Setting): void {
  checkDeclared(call, setting);
  checkExact(call.get("panic"));
  for (const operand of call.fields()) {
    if (operand.key !== "type") checkPointer(operand.get("pointer"), setting);
  }
}
