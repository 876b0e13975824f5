// One function for each kind of pointer. Each adds its regions, in order.
import { sortMembers } from "../format/definitions.ts";
import type { Pointer } from "../format/index.ts";
import { PointerError, requireList, requireObject } from "./errors.ts";
import { evaluate, evaluateInteger } from "./expressions.ts";
import { emptyCallStack } from "./limits.ts";
import { inside } from "./place.ts";
import { evaluateRegion } from "./region.ts";
import { bind, lookUp, Scope, type PlacedTemplate } from "./scope.ts";

/** Adds the regions of any pointer. */
export async function generate(pointer: Pointer, scope: Scope): Promise<void> {
  const { budget, listener } = scope.evaluation;
  budget.step(scope.place);
  requireObject(pointer, scope.place);
  await emptyCallStack();
  listener?.enter(pointer, scope);
  await generateByKind(pointer, scope);
  listener?.leave(pointer, scope);
}

/** Each kind of pointer has one key that no other kind has. */
function generateByKind(pointer: Pointer, scope: Scope): Promise<void> {
  if ("location" in pointer) return generateRegion(pointer, scope);
  if ("group" in pointer) return generateGroup(pointer, scope.at("group"));
  if ("list" in pointer) return generateList(pointer, scope.at("list"));
  if ("if" in pointer) return generateConditional(pointer, scope);
  if ("define" in pointer) return generateScope(pointer, scope);
  if ("template" in pointer) return generateReference(pointer, scope);
  if ("templates" in pointer) return generateTemplates(pointer, scope);
  const reason = "this is neither a region nor a collection";
  throw new PointerError("invalid-pointer", reason, scope.place);
}

/**
 * The region is added last: inside its own properties, its name still means
 * the region that had it before.
 */
async function generateRegion(pointer: Pointer.Region, scope: Scope) {
  const { regions, budget } = scope.evaluation;
  if (regions.all.length >= budget.limits.regions)
    throw budget.exceeded("regions", scope.place);
  regions.add(await evaluateRegion(pointer, scope));
}

/** Order matters: a member may read the regions of those before it. */
async function generateGroup({ group }: Pointer.Group, scope: Scope) {
  requireList(group, scope.place);
  for (let index = 0; index < group.length; index++) {
    await generate(group[index], scope.at(index));
  }
}

/** The count is evaluated once, outside the scope of the index. */
async function generateList({ list }: Pointer.List, scope: Scope) {
  const { budget, takeItems } = scope.evaluation;
  requireObject(list, scope.place);
  const count = await evaluateInteger(list.count, scope.at("count"));
  const taken = takeItems?.(count) ?? count;
  budget.expectItems(taken, inside(scope.place, "count"));
  for (let index = 0n; index < taken; index++) {
    await generate(list.is, scope.at("is").withVariable(list.each, index));
  }
}

/** The branch that is not taken is never evaluated, so it cannot fail. */
async function generateConditional(pointer: Pointer.Conditional, scope: Scope) {
  const condition = await evaluateInteger(pointer.if, scope.at("if"));
  if (condition !== 0n) {
    await generate(pointer.then, scope.at("then"));
  } else if (pointer.else !== undefined) {
    await generate(pointer.else, scope.at("else"));
  }
}

/** Each member sees those evaluated before it. The caller's scope never sees any of them. */
async function generateScope(pointer: Pointer.Scope, scope: Scope) {
  requireObject(pointer.define, inside(scope.place, "define"));
  for (const name of evaluationOrder(pointer, scope.at("define"))) {
    const member = scope.at("define").at(name);
    scope = scope.withVariable(
      name,
      await evaluate(pointer.define[name], member),
    );
  }
  await generate(pointer.in, scope.at("in"));
}

/** As written in draft.2. Since draft.3, each member after those that it uses. */
function evaluationOrder({ define }: Pointer.Scope, scope: Scope): string[] {
  if (scope.evaluation.rules.orderedDefinitions) return Object.keys(define);
  const order = sortMembers(define);
  if (Array.isArray(order)) return order;
  const reason = `\`${order.cycle}\` depends on itself, through a cycle of other members`;
  throw new PointerError(
    "circular-reference",
    reason,
    scope.at(order.cycle).place,
  );
}

/** Declares templates for `in`. None is evaluated until a reference names it. */
async function generateTemplates(pointer: Pointer.WithTemplates, scope: Scope) {
  const { evaluation, place, variables } = scope;
  const home = inside(place, "templates");
  requireObject(pointer.templates, home);
  let { templates } = scope;
  for (const [name, template] of Object.entries(pointer.templates)) {
    evaluation.budget.step(home);
    templates = bind(templates, name, { template, place: inside(home, name) });
  }
  await generate(
    pointer.in,
    new Scope(evaluation, place, variables, templates).at("in"),
  );
}

/** By our ruling, a template's body is evaluated as though it stood at the reference. */
async function generateReference(pointer: Pointer.Reference, scope: Scope) {
  const { evaluation, place, variables, templates } = scope;
  const { template, place: home } = findTemplate(pointer.template, scope);
  requireObject(template, home);
  requireList(template.expect, inside(home, "expect"));
  checkExpected(template.expect, pointer.template, scope);

  // The path leads to where the body is written, but the depth goes on growing.
  const body = { parent: home, key: "for", depth: place.depth + 1 };
  const first = evaluation.regions.all.length;
  await generate(
    template.for,
    new Scope(evaluation, body, variables, templates),
  );
  if (pointer.yields) rename(pointer.yields, first, scope.at("yields"));
}

/** Enclosing templates come first, then the given ones. */
function findTemplate(name: string, scope: Scope): PlacedTemplate {
  const { templates, evaluation, place } = scope;
  const enclosing = lookUp(templates, name);
  if (enclosing) return enclosing;
  const given = evaluation.templates;
  if (Object.hasOwn(given, name))
    return { template: given[name], place: { template: name, depth: 0 } };
  const reason = `there is no template \`${name}\``;
  throw new PointerError("unknown-template", reason, inside(place, "template"));
}

/** By our ruling, a missing variable is an error even if the body would not use it. */
function checkExpected(expected: string[], template: string, scope: Scope) {
  for (const name of expected) {
    if (lookUp(scope.variables, name) !== undefined) continue;
    const reason = `template \`${template}\` expects a variable \`${name}\``;
    throw new PointerError("unknown-variable", reason, scope.place);
  }
}

/**
 * Renames the regions of a body, once it has finished with their old
 * names. An outer reference then sees the new names, so renames compose.
 */
function rename(yields: Record<string, string>, first: number, scope: Scope) {
  const { regions, budget } = scope.evaluation;
  for (const region of regions.removeFrom(first)) {
    budget.step(scope.place);
    if (region.name !== undefined && Object.hasOwn(yields, region.name))
      region.name = yields[region.name];
    regions.add(region);
  }
}
