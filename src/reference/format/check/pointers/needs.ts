import { code } from "../../wording.ts";
import type { Part } from "../part.ts";
import type { RuleName } from "../rules.ts";
import { regionHint, variableHint } from "./hints.ts";
import { ANY_VARIABLE, type StaticScope } from "./scope.ts";
import type { Need, Reach, Sort, Use } from "./uses.ts";

/** Gives a variable's sort. If it is not in scope, a reference may still provide it. */
export function needVariable(
  use: Use,
  scope: StaticScope,
  reach: Reach = scope,
): Sort {
  const sort = scope.variables.get(use.name);
  if (sort) return sort;
  if (scope.variables.has(ANY_VARIABLE)) return "unknown";
  use.hint ??= variableHint(use, scope) ?? "";
  use.inTemplate ??= scope.setting.templates.active.size > 0;
  postpone(use, scope, reach);
  return { outer: use.name };
}

/** Says whether the region is there. */
export function needRegion(
  use: Use,
  scope: StaticScope,
  reach: Reach = scope,
): boolean {
  if (scope.regions.provides(use)) return true;
  use.hint ??= regionHint(use, scope) ?? "";
  postpone(use, scope, reach);
  return false;
}

export function needBytes(
  sort: Sort | undefined,
  at: Part,
  message: string,
  scope: StaticScope,
  reach: Reach = scope,
): void {
  if (sort === "integer") fault(at, "bytes-expected", message, scope, reach);
  else if (typeof sort === "object")
    postpone({ wants: "bytes", name: sort.outer, at }, scope, reach);
}

/** A later member's name has two meanings only where an outer variable has it too. */
export function noteShadowed(
  use: Use,
  scope: StaticScope,
  reach: Reach = scope,
): void {
  if (!scope.variables.has(use.name)) return postpone(use, scope, reach);
  const message = `${code(use.name)} means the outer variable here in draft.2, but the later member from draft.3 on`;
  fault(use.at, "order-dependent-define", message, scope, reach);
}

function postpone(
  use: Use,
  { needs }: StaticScope,
  { guards, doubtful }: Reach,
): void {
  needs.push({ use, guards, doubtful });
}

/** Reports a need that nothing is left to provide for. */
export function reportNeed(need: Need, scope: StaticScope): void {
  if (need.use.wants === "bytes" || need.use.wants === "shadowed") return;
  const [rule, message] = complaint(need.use);
  fault(need.use.at, rule, message, scope, need);
}

const DEFINE_IT = "put a `define` around this that gives it a value";

function complaint({
  wants,
  name,
  expectedBy,
  foundSlice,
  hint,
  inTemplate,
}: Use): [RuleName, string] {
  if (expectedBy !== undefined)
    return [
      "missing-variable",
      `template ${code(expectedBy)} expects ${code(name)}, which is not in scope here: ${DEFINE_IT}`,
    ];
  if (name === (wants === "variable" ? "$wordsize" : "$this"))
    return [
      "old-spelling",
      `${code(name)} became ${code(`~${name.slice(1)}`)} in draft.2`,
    ];
  if (wants === "variable")
    return [
      "unknown-variable",
      `no variable ${code(name)} is defined or expected here: ${hint || (inTemplate ? "add it to the template's `expect`" : DEFINE_IT)}`,
    ];
  if (foundSlice) return ["no-such-property", noSlot(name)];
  return [
    "unknown-region",
    `no region named ${code(name)} comes before this: ${hint || "give a region that `name`, and put it earlier in a `group`"}`,
  ];
}

export const noSlot = (name: string): string =>
  `${code(name)} has no slot, as its location is not made of words: use \`.offset\``;

export function fault(
  at: Part,
  rule: RuleName,
  message: string,
  { setting, doubtful: here }: StaticScope,
  reach?: Reach,
): void {
  const severity = (reach?.doubtful ?? here) ? "warning" : undefined;
  if (setting.templates.isNew(at, `${severity} ${rule} ${message}`))
    at.report(rule, message, severity);
}
