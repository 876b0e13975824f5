// Walks a pointer's collections and references, as the evaluator would in any state.
import { suggestion } from "../../nearest.ts";
import { code } from "../../wording.ts";
import type { Part } from "../part.ts";
import { membersInOrder } from "./definitions.ts";
import {
  checkExpression,
  GIVE_WIDTH,
  isIdentifier,
  isZero,
} from "./expressions.ts";
import {
  fault,
  needBytes,
  needRegion,
  needVariable,
  noteShadowed,
} from "./needs.ts";
import { checkRegion } from "./regions.ts";
import { ANY_VARIABLE, emptyScope, type StaticScope } from "./scope.ts";
import type { Summary } from "./templates.ts";
import { Regions, type Need, type Sort } from "./uses.ts";

/** Checks any pointer, and adds the regions that it may produce to the scope. */
export function walk(pointer: Part | undefined, scope: StaticScope): void {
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
  if (mayLoseRegions(pointer, scope)) scope.regions.open = true;
  scope.depth--;
}

/** A slip in a collection, or in a region's `name`, can keep a name from being seen. */
function mayLoseRegions(pointer: Part, { setting }: StaticScope): boolean {
  const { broken } = setting;
  if (broken.size === 0) return false;
  if (isIdentifier(pointer.get("name")?.value) && pointer.has("location"))
    return false;
  return [pointer, pointer.get("list"), pointer.get("yields")].some((part) =>
    broken.has(part?.value),
  );
}

/** The scope of a part that may be skipped. Only a literal tells whether it is. */
function guarded(
  scope: StaticScope,
  skipped: boolean | undefined,
): StaticScope {
  return {
    ...scope,
    regions: new Regions(scope.regions),
    guards: scope.guards + Number(skipped !== false),
    doubtful: scope.doubtful || skipped === true,
  };
}

/** Neither branch sees the other's regions. What follows may see those of both. */
function walkConditional(pointer: Part, scope: StaticScope): void {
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

function walkList(list: Part, scope: StaticScope): void {
  const count = list.get("count");
  checkExpression(count, scope);
  const item = guarded(scope, isZero(count));
  const before = scope.needs.length;
  const each = list.get("each")?.value;
  const restore = bind(
    scope,
    isIdentifier(each) ? each : ANY_VARIABLE,
    "integer",
  );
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

/** Each member sees those evaluated before it, and none is seen after `in`. */
function walkDefinitions(pointer: Part, scope: StaticScope): void {
  const define = pointer.object("define");
  const ordered = define ? membersInOrder(define, scope) : [];
  const members = ordered ?? define!.fields();
  // The cycle has been reported. Its members must not be unknown variables too.
  const restores = (ordered ? [] : members).map(({ key }) =>
    bind(scope, String(key), "unknown"),
  );
  if (!define?.names().every(isIdentifier))
    restores.push(bind(scope, ANY_VARIABLE, "unknown"));
  for (const member of members) {
    const sort = checkExpression(member, scope);
    restores.push(bind(scope, String(member.key), sort));
  }
  walk(pointer.get("in"), scope);
  for (const restore of restores.reverse()) restore();
}

/** Gives the function that undoes the binding. */
function bind(
  { variables }: StaticScope,
  name: string,
  sort: Sort,
): () => void {
  const shadowed = variables.get(name);
  variables.set(name, sort);
  return () =>
    shadowed ? variables.set(name, shadowed) : variables.delete(name);
}

function walkTemplates(pointer: Part, scope: StaticScope): void {
  const table = pointer.get("templates")!.table();
  const inner = { ...scope, enclosing: { table, outer: scope.enclosing } };
  walk(pointer.get("in"), inner);
  for (const template of table.values()) checkUnused(template, inner);
}

/** With one more body on top, this is still well inside the call stack. */
const MAX_DEPTH = 500;

/**
 * A template's body sees whatever is in scope at the reference. Walking it again
 * for each reference could take exponential time, so it is walked once, in an
 * empty scope, and each reference answers the needs that are left.
 */
function checkReference(reference: Part, scope: StaticScope): void {
  const template = findTemplate(reference.get("template")!, scope);
  const summary = template && follow(template, reference, scope);
  if (summary) scope.regions.addAll(summary.regions, reference.get("yields"));
  else scope.regions.open = true;
}

function findTemplate(at: Part, scope: StaticScope): Part | undefined {
  const { templates, wanted } = scope.setting;
  const name = at.value;
  if (!isIdentifier(name)) return undefined;
  const template = templates.find(name, scope.enclosing);
  if (template) return template;

  const hint = suggestion(
    name,
    scope.enclosing?.table ?? templates.given ?? new Map(),
  );
  const message = `there is no template ${code(name)}${templates.given ? "" : " in this document"}: ${hint ?? "add it to a `templates` around this, or to the shared templates"}`;
  if (!templates.open) fault(at, "unknown-template", message, scope);
  else if (hint)
    fault(at, "unknown-template", message, { ...scope, doubtful: true });
  else wanted.add("templates");
  return undefined;
}

function follow(
  template: Part,
  reference: Part,
  scope: StaticScope,
): Summary | undefined {
  const { templates } = scope.setting;
  const name = String(template.key);
  const expected = template.get("expect")?.value;
  if (
    scope.depth > MAX_DEPTH ||
    !templates.spend(Array.isArray(expected) ? expected.length : 0)
  )
    return giveUp(reference, scope);
  for (const variable of expectedBy(template))
    needVariable(
      { wants: "variable", name: variable, at: reference, expectedBy: name },
      scope,
    );

  const summary = summarise(template, scope);
  if (!summary) return undefined;
  if (!templates.spend(summary.needs.length + summary.regions.named.size))
    return giveUp(reference, scope);
  for (const need of summary.needs) answer(need, name, reference, scope);
  return summary;
}

function giveUp(reference: Part, scope: StaticScope): undefined {
  fault(
    reference,
    "too-complex",
    "templates were not followed past this reference",
    scope,
  );
}

const expectedBy = (template: Part): string[] =>
  Array.from(template.items("expect"), ({ value }) => value).filter(
    isIdentifier,
  );

function hasSoundExpect(template: Part): boolean {
  const expected = template.get("expect")?.value;
  return Array.isArray(expected) && expected.every(isIdentifier);
}

/** Undefined for a template that is being summarised already. */
export function summarise(
  template: Part,
  scope: StaticScope,
): Summary | undefined {
  const { setting, enclosing, depth, doubtful } = scope;
  const { templates } = setting;
  const known = templates.summaries(scope).get(template.value);
  if (known || templates.active.has(template.value)) return known;

  const body = { ...emptyScope(setting), enclosing, depth, doubtful };
  for (const name of expectedBy(template))
    body.variables.set(name, { outer: name });
  if (!hasSoundExpect(template)) body.variables.set(ANY_VARIABLE, "unknown");
  const { repeating } = templates;
  templates.repeating = templates.walked.has(template.value);
  templates.walked.add(template.value);
  if (!doubtful) templates.used.add(template.value);
  templates.active.add(template.value);
  walk(template.get("for"), body);
  templates.active.delete(template.value);
  templates.repeating = repeating;

  const summary = { needs: needsOf(body), regions: body.regions };
  templates.summaries(scope).set(template.value, summary);
  return summary;
}

/** Keeps one need for each use, the one most surely reached. */
function needsOf({ needs, regions }: StaticScope): Need[] {
  const kept = new Map<unknown, Need>();
  for (const need of needs) {
    // In a recursion, an outer round may provide for a part that only inner ones run.
    need.doubtful ||= regions.open && need.guards > 0;
    const key = need.use.wants === "bytes" ? need.use.name : need.use;
    const other = kept.get(key);
    const surer =
      other &&
      (Number(other.doubtful) - Number(need.doubtful) ||
        other.guards - need.guards) > 0;
    if (!other || surer) kept.set(key, need);
  }
  return [...kept.values()];
}

function answer(
  need: Need,
  template: string,
  reference: Part,
  scope: StaticScope,
): void {
  const { use } = need;
  const reach = {
    guards: scope.guards + need.guards,
    doubtful: scope.doubtful || need.doubtful,
  };
  if (use.wants === "bytes") {
    const message = `template ${code(template)} needs ${code(use.name)} as bytes, but here it is an integer: where it is defined, ${GIVE_WIDTH}`;
    needBytes(
      scope.variables.get(use.name) ?? { outer: use.name },
      reference,
      message,
      scope,
      reach,
    );
  } else if (use.wants === "shadowed") {
    noteShadowed(use, scope, reach);
  } else if (use.wants !== "variable") {
    if (needRegion(use, scope, reach)) use.met = true;
  } else if (scope.variables.has(use.name)) {
    use.met = true;
    fault(
      use.at,
      "undeclared-variable",
      `this template uses ${code(use.name)}, which it does not \`expect\`: add it there`,
      scope,
    );
  } else {
    needVariable(use, scope, reach);
  }
}

/** Checks an inline template that nothing refers to, as if it were used where it is declared. */
function checkUnused(template: Part, scope: StaticScope): void {
  scope.setting.templates.visit();
  if (
    scope.setting.templates.walked.has(template.value) ||
    scope.depth > MAX_DEPTH
  )
    return;
  const unused = { ...scope, guards: scope.guards + 1, doubtful: true };
  for (const need of summarise(template, unused)?.needs ?? []) {
    if (need.use.wants !== "bytes")
      answer(need, String(template.key), template, unused);
  }
}
