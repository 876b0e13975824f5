import type { Pointer } from "../../format/index.ts";
import { bind, lookUp } from "../bindings.ts";
import { PointerError } from "../errors.ts";
import { inside, type Place } from "../place.ts";
import { createScope, type PlacedTemplate, type Scope } from "../scope.ts";
import { requireList, requireObject } from "../shapes.ts";
import type { Task } from "../task.ts";
import { generate } from "./generate.ts";
import type { Produced } from "./output.ts";

/** Declares templates for `in`. None is evaluated until a reference names it. */
export function* generateWithTemplates(
  pointer: Pointer.WithTemplates,
  scope: Scope,
  outer: Place,
): Task {
  const place = inside(outer, "templates");
  requireObject(pointer.templates, place);
  let { templates } = scope;
  for (const [name, template] of Object.entries(pointer.templates)) {
    scope.evaluation.budget.step(place);
    templates = bind(templates, name, { template, place: inside(place, name) });
  }
  const inner = createScope(scope.evaluation, scope.variables, templates);
  yield generate(pointer.in, inner, inside(outer, "in"));
}

/** Evaluates a template's body as though it were written where the reference is. */
export function* generateReference(
  reference: Pointer.Reference,
  scope: Scope,
  place: Place,
): Task {
  const { template, place: home } = findTemplate(
    reference.template,
    scope,
    place,
  );
  requireObject(template, home);
  requireList(template.expect, inside(home, "expect"));
  checkExpected(template, reference.template, scope, place);

  // The path leads to where the body is written, but the depth goes on growing.
  const body = { parent: home, key: "for", depth: place.depth + 1 };
  if (!reference.yields) return yield generate(template.for, scope, body);

  const { output } = scope.evaluation;
  const mark = output.open();
  yield generate(template.for, scope, body);
  rename(reference.yields, output.close(mark), scope, inside(place, "yields"));
}

/** Enclosing templates come first, then the given ones. */
function findTemplate(
  name: string,
  scope: Scope,
  place: Place,
): PlacedTemplate {
  const enclosing = lookUp(scope.templates, name);
  if (enclosing) return enclosing;
  const given = scope.evaluation.templates;
  if (Object.hasOwn(given, name))
    return { template: given[name], place: { template: name, depth: 0 } };
  throw new PointerError(
    "unknown-template",
    `there is no template \`${name}\``,
    inside(place, "template"),
  );
}

/** A missing variable is the reference's fault, even if the body would not use it. */
function checkExpected(
  template: Pointer.Template,
  name: string,
  scope: Scope,
  place: Place,
): void {
  for (const variable of template.expect) {
    if (lookUp(scope.variables, variable) !== undefined) continue;
    throw new PointerError(
      "unknown-variable",
      `template \`${name}\` expects a variable \`${variable}\``,
      place,
    );
  }
}

/**
 * Renames the regions of a body, once it has finished with their old
 * names. An outer reference then sees the new names, so renames compose.
 */
function rename(
  yields: Record<string, string>,
  regions: Produced[],
  { evaluation, variables }: Scope,
  place: Place,
): void {
  const { output, budget, onStep } = evaluation;
  for (const region of regions) {
    budget.step(place);
    const from = region.name;
    if (from !== undefined && Object.hasOwn(yields, from)) {
      region.name = yields[from];
      onStep?.({
        kind: "rename",
        place: inside(place, from),
        variables,
        region,
        from,
        to: region.name,
      });
    }
    output.add(region);
  }
}
