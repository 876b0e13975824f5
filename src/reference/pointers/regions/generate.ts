import type { Pointer } from "../../format/index.ts";
import { PointerError } from "../errors.ts";
import { fetchReads } from "../expressions/fetch.ts";
import type { Place } from "../place.ts";
import type { Scope } from "../scope.ts";
import { requireObject } from "../shapes.ts";
import type { Request, Task, Work } from "../task.ts";
import {
  generateConditional,
  generateGroup,
  generateList,
  generateScope,
} from "./collections.ts";
import { locate } from "./concrete.ts";
import { evaluateProperties } from "./draft.ts";
import { generateReference, generateWithTemplates } from "./templates.ts";

/**
 * Adds the regions of any pointer to the evaluation's output, in order. The
 * caller yields whatever work is left.
 */
export function generate(pointer: Pointer, scope: Scope, place: Place): Work {
  const { budget, onStep } = scope.evaluation;
  budget.step(place);
  requireObject(pointer, place);
  // Reporting takes a task of its own, which only a listener should pay for.
  return onStep
    ? generateAndReport(pointer, scope, place)
    : generateByKind(pointer, scope, place);
}

function* generateAndReport(
  pointer: Pointer,
  scope: Scope,
  place: Place,
): Task {
  const { evaluation, variables } = scope;
  evaluation.onStep?.({ kind: "enter", place, variables, pointer });
  yield generateByKind(pointer, scope, place);
  evaluation.onStep?.({ kind: "leave", place, variables, pointer });
}

/** Each kind of pointer has one key that no other kind has. */
function generateByKind(pointer: Pointer, scope: Scope, place: Place): Work {
  if ("location" in pointer) return generateRegion(pointer, scope, place);
  if ("group" in pointer) return generateGroup(pointer, scope, place);
  if ("list" in pointer) return generateList(pointer, scope, place);
  if ("if" in pointer) return generateConditional(pointer, scope, place);
  if ("define" in pointer) return generateScope(pointer, scope, place);
  if ("template" in pointer) return generateReference(pointer, scope, place);
  if ("templates" in pointer)
    return generateWithTemplates(pointer, scope, place);
  throw new PointerError(
    "invalid-pointer",
    "this is neither a region nor a collection",
    place,
  );
}

/** Only a region that reads another one has to wait. */
function generateRegion(
  pointer: Pointer.Region,
  scope: Scope,
  place: Place,
): Work {
  const fetch = fetchReads(pointer, scope, place);
  if (fetch) return produceAfter(fetch, pointer, scope, place);
  produceRegion(pointer, scope, place);
}

function* produceAfter(
  fetch: Request,
  pointer: Pointer.Region,
  scope: Scope,
  place: Place,
): Task {
  yield fetch;
  produceRegion(pointer, scope, place);
}

/**
 * The name is announced last: inside its own properties, a region's name still
 * means the region that had it before.
 */
function produceRegion(
  pointer: Pointer.Region,
  scope: Scope,
  place: Place,
): void {
  const { output, budget, onStep } = scope.evaluation;
  const index = output.count;
  if (index >= budget.limits.regions) throw budget.exceeded("regions", place);

  const values = evaluateProperties(pointer, scope, place);
  const extent = locate(pointer.location, values, scope.evaluation, place);
  const region = { index, name: pointer.name, values, extent, place };
  output.add(region);
  onStep?.({
    kind: "region",
    place,
    variables: scope.variables,
    region,
    name: pointer.name,
  });
}
