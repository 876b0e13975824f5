import type { Pointer } from "../format/index.ts";
import { lookUp } from "../pointers/scope.ts";
import { visible, type Bindings, type Value } from "../pointers/index.ts";
import type { EvaluatedRegion } from "../pointers/scope.ts";
import { dependenciesOf } from "./dependencies.ts";
import { literal, restated } from "./literals.ts";

/** A part of a pointer with all that it can see, so that it can be evaluated later, alone. */
export interface Site {
  pointer: Pointer;
  variables?: Bindings<Value>;
  /** What each region name means on the way in. */
  regions?: Bindings<EvaluatedRegion>;
  /** The templates of the enclosing `templates` collections. */
  templates?: Pointer.Templates;
}

/** Wraps a part in the variables, regions and templates that surrounded it. */
export function standAlone(site: Site, given: Pointer.Templates): Pointer {
  let { pointer } = site;
  const { templates } = site;
  const earlier = site.regions ? earlierRegions(site, given) : [];
  if (earlier.length > 0) pointer = { group: [...earlier, pointer] };
  if (site.variables) {
    const define = Object.fromEntries(
      [...visible(site.variables)].map(([name, value]) => [
        name,
        literal(value),
      ]),
    );
    pointer = { define, in: pointer };
  }
  return templates ? { templates, in: pointer } : pointer;
}

function earlierRegions(site: Site, given: Pointer.Templates): Pointer[] {
  const { needs } = dependenciesOf(site.pointer, templatesAt(site, given));
  return [...needs].flatMap((name) => {
    const region = lookUp(site.regions, name);
    return region ? [restated(name, region)] : [];
  });
}

export function templatesAt(
  { templates }: Site,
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
  const parts = new Set<unknown>([pointer]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const inner of Object.values(part)) parts.add(inner);
    const { template: name } = part as Pointer.Reference;
    if (typeof name !== "string" || !Object.hasOwn(templates, name)) continue;
    reached.set(name, templates[name]);
    parts.add(templates[name]);
  }
  return Object.fromEntries(reached);
}
