import type { Part } from "../part.ts";
import { checkExpression, isZero } from "./expressions.ts";
import { checkReference, checkUnused } from "./references.ts";
import { checkRegion } from "./regions.ts";
import { Regions, type Scope, type Sort } from "./scope.ts";

/** Checks any pointer, and adds the regions that it may produce to the scope. */
export function walk(pointer: Part | undefined, scope: Scope): void {
  if (!pointer) return;
  scope.depth++;
  scope.setting.templates.visit();
  if (pointer.has("location")) checkRegion(pointer, scope);
  else if (pointer.has("group"))
    for (const member of pointer.items("group")) walk(member, scope);
  else if (pointer.has("list")) walkList(pointer.get("list")!, scope);
  else if (pointer.has("if")) walkConditional(pointer, scope);
  else if (pointer.has("define")) walkDefinitions(pointer, scope);
  else if (pointer.has("template")) checkReference(pointer, scope);
  else if (pointer.has("templates")) walkTemplates(pointer, scope);
  // The schema has complained. Guessing at its regions would only add to that.
  else scope.regions.open = true;
  scope.depth--;
}

/** The scope of a part that may be skipped. Only a literal tells whether it is. */
function guarded(scope: Scope, skipped: boolean | undefined): Scope {
  return {
    ...scope,
    regions: new Regions(scope.regions),
    guards: scope.guards + Number(skipped !== false),
    doubtful: scope.doubtful || skipped === true,
  };
}

/** Neither branch sees the other's regions. What follows may see those of both. */
function walkConditional(pointer: Part, scope: Scope): void {
  const condition = pointer.get("if");
  checkExpression(condition, scope);
  const zero = isZero(condition);
  const [taken, otherwise] = [
    guarded(scope, zero),
    guarded(scope, zero === undefined ? zero : !zero),
  ];
  walk(pointer.get("then"), taken);
  walk(pointer.get("else"), otherwise);
  if (zero !== true) scope.regions.addAll(taken.regions);
  if (zero !== false) scope.regions.addAll(otherwise.regions);
}

function walkList(list: Part, scope: Scope): void {
  const count = list.get("count");
  checkExpression(count, scope);
  const item = guarded(scope, isZero(count));
  const before = scope.needs.length;
  const restore = bind(scope, list.get("each")?.text ?? "", "integer");
  walk(list.get("is"), item);
  restore();
  // A part that the first item skips may use the regions of an earlier item.
  for (const need of scope.needs.splice(before)) {
    const { use, guards } = need;
    const wantsRegion = use.wants === "region" || use.wants === "slot";
    if (wantsRegion && guards > item.guards && item.regions.provides(use))
      use.met = true;
    else scope.needs.push(need);
  }
  if (!isZero(count)) scope.regions.addAll(item.regions);
}

/** Each definition sees those before it, and none is seen after `in`. */
function walkDefinitions(pointer: Part, scope: Scope): void {
  const restores = pointer
    .get("define")!
    .fields()
    .map((definition) =>
      bind(scope, String(definition.key), checkExpression(definition, scope)),
    );
  walk(pointer.get("in"), scope);
  for (const restore of restores) restore();
}

/** Gives the function that undoes the binding. */
function bind({ variables }: Scope, name: string, sort: Sort): () => void {
  const shadowed = variables.get(name);
  variables.set(name, sort);
  return () =>
    shadowed ? variables.set(name, shadowed) : variables.delete(name);
}

function walkTemplates(pointer: Part, scope: Scope): void {
  const table = pointer.get("templates")!.table();
  const inner = { ...scope, enclosing: { table, outer: scope.enclosing } };
  walk(pointer.get("in"), inner);
  for (const template of table.values()) checkUnused(template, inner);
}
