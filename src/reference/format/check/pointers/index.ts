import type { Part } from "../part.ts";
import type { Setting } from "../setting.ts";
import { checkExpression } from "./expressions.ts";
import { reportNeed } from "./needs.ts";
import { checkRegion } from "./regions.ts";
import { emptyScope, type StaticScope } from "./scope.ts";
import type { Need, Use } from "./uses.ts";
import { summarise, walk } from "./walk.ts";

/** A whole pointer starts with no variables and no regions. */
export function checkPointer(
  pointer: Part | undefined,
  setting: Setting,
): void {
  if (!pointer) return;
  const scope = emptyScope(setting);
  walk(pointer, scope);
  for (const need of scope.needs) reportNeed(need, scope);
}

/** A part of a pointer may use names that are bound around it, so its needs are no faults. */
export function checkFragment(
  part: Part,
  schema: string,
  setting: Setting,
): void {
  const scope = emptyScope(setting);
  if (schema === "pointer/expression") checkExpression(part, scope, []);
  else if (schema.startsWith("pointer/collection")) walk(part, scope);
  else checkRegion(part, scope);
  for (const need of scope.needs) doubt(need, scope);
}

/** A name from outside is worth a warning if it looks like a slip. */
function doubt(need: Need, scope: StaticScope): void {
  const { standalone, wanted } = scope.setting;
  if (need.use.hint || standalone)
    reportNeed({ ...need, doubtful: true }, scope);
  else if (need.use.hint === "") wanted.add("names");
}

/** A lone template must expect its variables, but its references may provide regions. */
export function checkTemplate(template: Part, setting: Setting): void {
  const scope = emptyScope(setting);
  for (const need of summarise(template, scope)!.needs) {
    if (need.use.wants === "variable") reportNeed(need, scope);
    else doubt(need, scope);
  }
}

/**
 * Checks the resources' templates, after all the pointers that may use them.
 * A name that no reference provides is a fault, since a debugger that uses a
 * template directly binds only what it expects.
 */
export function checkSharedTemplates(setting: Setting): void {
  const { given, used } = setting.templates;
  if (!given) return;
  const scope = emptyScope(setting);
  const shared = setting.templates.summaries(scope);
  for (const template of given.values()) {
    if (!used.has(template.value)) summarise(template, scope);
  }
  // A need that several templates pass on is the same use in each.
  const seen = new Set<Use>();
  for (const need of [...shared.values()].flatMap(({ needs }) => needs)) {
    if (!need.use.met && !seen.has(need.use)) reportNeed(need, scope);
    seen.add(need.use);
  }
}
