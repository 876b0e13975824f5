import type { Pointer } from "../format/index.ts";
import { partsOf } from "../format/pointer-parts.ts";
import { visible, type Bindings, type Value } from "../pointers/index.ts";
import type { EvaluatedRegion } from "../pointers/scope.ts";
import { lookUp } from "../pointers/scope.ts";
import { dependenciesOf } from "./dependencies.ts";
import { literal, restated } from "./literals.ts";

/** A part of a pointer with all that it can see, so that it can be evaluated later, alone. */
export interface Closure {
  pointer: Pointer;
  variables?: Bindings<Value>;
  /** What each region name means on the way in. */
  regions?: Bindings<EvaluatedRegion>;
  /** The templates of the enclosing `templates` collections. */
  templates?: Pointer.Templates;
}

/** Wraps a part in the variables, regions and templates that surrounded it. */
export function standAlone(
  closure: Closure,
  given: Pointer.Templates,
): Pointer {
  let { pointer } = closure;
  const { templates } = closure;
  const earlier = closure.regions ? earlierRegions(closure, given) : [];
  if (earlier.length > 0) pointer = { group: [...earlier, pointer] };
  if (closure.variables) {
    const define = Object.fromEntries(
      [...visible(closure.variables)].map(([name, value]) => [
        name,
        literal(value),
      ]),
    );
    pointer = { define, in: pointer };
  }
  return templates ? { templates, in: pointer } : pointer;
}

function earlierRegions(closure: Closure, given: Pointer.Templates): Pointer[] {
  const { needs } = dependenciesOf(
    closure.pointer,
    templatesAt(closure, given),
  );
  return [...needs].flatMap((name) => {
    const region = lookUp(closure.regions, name);
    return region ? [restated(name, region)] : [];
  });
}

export function templatesAt(
  { templates }: Closure,
  given: Pointer.Templates,
): Pointer.Templates {
  return templates ? { ...given, ...templates } : given;
}

/** Those of the templates that a pointer can reach: what to send along with it. */
export function templatesFor(
  pointer: Pointer,
  templates: Pointer.Templates,
): Pointer.Templates {
  const reached = new Map<string, Pointer.Template>();
  for (const { template: name } of partsOf(pointer, (n) => templates[n])) {
    if (typeof name === "string" && Object.hasOwn(templates, name))
      reached.set(name, templates[name]);
  }
  return Object.fromEntries(reached);
}
