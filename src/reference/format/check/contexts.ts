import { shown } from "../wording.ts";
import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";
import { checkPointer } from "./pointers/index.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkType } from "./types.ts";

/** The kinds of fact that coverage counts. */
export type Fact = "withSourceRange" | "withVariables" | "withCalls";

/** A context, and those inside it under these keys. */
export function* contextsIn(
  context: Part | undefined,
  keys = ["gather", "pick"],
): Generator<Part> {
  if (!context) return;
  yield context;
  for (const key of keys)
    for (const inner of context.items(key)) yield* contextsIn(inner, keys);
}

/**
 * Checks a context and those inside it, and adds the facts that they state to
 * `facts`. `names` has those of the program's contexts so far.
 */
export function checkContext(
  context: Part | undefined,
  setting: Setting,
  names = new Set<string>(),
  facts = new Set<Fact>(),
): Set<Fact> {
  if (!context) return facts;
  for (const key of context.names()) {
    if (key === "code") {
      facts.add("withSourceRange");
      checkSourceRange(context.get(key), setting);
    } else if (key === "variables") {
      facts.add("withVariables");
      checkVariables(context, setting);
    } else if (key === "invoke" || key === "return" || key === "revert") {
      facts.add("withCalls");
      checkCall(context.get(key)!, setting);
    } else if (key === "name") {
      checkName(context.get(key)!, names);
    } else if (key === "gather" || key === "pick") {
      for (const inner of context.items(key))
        checkContext(inner, setting, names, facts);
    }
  }
  return facts;
}

function checkName(part: Part, names: Set<string>): void {
  const name = part.text;
  if (!name) return;
  const message = `another context already has the name ${shown(name)}`;
  if (names.has(name)) part.report("repeated-context-name", message);
  names.add(name);
}

function checkVariables(context: Part, setting: Setting): void {
  const earlier = new Map<string, Set<string | undefined>>();
  for (const variable of context.items("variables")) {
    checkDeclared(variable, setting);
    checkPointer(variable.get("pointer"), setting);
    checkIdentifier(variable, earlier);
  }
}

/**
 * `earlier` has the declarations of each name so far. A language with shadowing
 * needs a name twice, and then the declarations tell the two apart.
 */
function checkIdentifier(
  variable: Part,
  earlier: Map<string, Set<string | undefined>>,
): void {
  const part = variable.get("identifier");
  if (!part?.text) return;
  const own: string | undefined = JSON.stringify(
    variable.get("declaration")?.value,
  );
  const others = earlier.get(part.text) ?? new Set();
  if (others.size > 0 && (!own || others.has(own) || others.has(undefined)))
    part.report(
      "repeated-identifier",
      `this list already has a variable ${shown(part.text)}, and no \`declaration\` tells the two apart`,
    );
  earlier.set(part.text, others.add(own));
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
