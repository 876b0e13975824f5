import type { Pointer } from "../../format/index.ts";
import { evaluate } from "../expressions/evaluate.ts";
import { fetchReads } from "../expressions/fetch.ts";
import { toInteger } from "../expressions/value.ts";
import { inside, type Place } from "../place.ts";
import { withVariable, type Scope } from "../scope.ts";
import { requireList, requireObject } from "../shapes.ts";
import type { Task } from "../task.ts";
import { generate } from "./generate.ts";

/** Order matters: a member may read the regions of those before it. */
export function* generateGroup(
  { group }: Pointer.Group,
  scope: Scope,
  outer: Place,
): Task {
  const place = inside(outer, "group");
  requireList(group, place);
  for (let index = 0; index < group.length; index++) {
    yield generate(group[index], scope, inside(place, index));
  }
}

/** The count is evaluated once, outside the scope of the index. */
export function* generateList(
  { list }: Pointer.List,
  scope: Scope,
  outer: Place,
): Task {
  const { budget, onStep, takeItems } = scope.evaluation;
  const place = inside(outer, "list");
  requireObject(list, place);
  const countPlace = inside(place, "count");
  yield fetchReads(list.count, scope, countPlace);
  const count = toInteger(
    evaluate(list.count, scope, countPlace),
    budget,
    countPlace,
  );
  const taken = takeItems?.(count) ?? count;
  budget.expectItems(taken, countPlace);

  for (let index = 0n; index < taken; index++) {
    const itemScope = withVariable(scope, list.each, index);
    onStep?.({
      kind: "item",
      place: inside(place, "each"),
      variables: itemScope.variables,
      name: list.each,
      index,
      count,
    });
    yield generate(list.is, itemScope, inside(place, "is"));
  }
}

/** The branch that is not taken is never evaluated, so it cannot fail. */
export function* generateConditional(
  pointer: Pointer.Conditional,
  scope: Scope,
  outer: Place,
): Task {
  const place = inside(outer, "if");
  yield fetchReads(pointer.if, scope, place);
  const condition = evaluate(pointer.if, scope, place);
  const branch =
    toInteger(condition, scope.evaluation.budget, place) === 0n
      ? "else"
      : "then";
  const taken =
    branch === "then" || pointer.else !== undefined ? branch : undefined;
  scope.evaluation.onStep?.({
    kind: "branch",
    place,
    variables: scope.variables,
    taken,
  });
  if (taken) yield generate(pointer[taken]!, scope, inside(outer, taken));
}

/** Each definition sees those before it. The caller's scope never sees any of them. */
export function* generateScope(
  pointer: Pointer.Scope,
  scope: Scope,
  outer: Place,
): Task {
  const definitions = inside(outer, "define");
  requireObject(pointer.define, definitions);
  for (const name of Object.keys(pointer.define)) {
    const place = inside(definitions, name);
    yield fetchReads(pointer.define[name], scope, place);
    const value = evaluate(pointer.define[name], scope, place);
    scope = withVariable(scope, name, value);
    scope.evaluation.onStep?.({
      kind: "define",
      place,
      variables: scope.variables,
      name,
      value,
    });
  }
  yield generate(pointer.in, scope, inside(outer, "in"));
}
