import type { Pointer } from "../format/index.ts";
import type { VersionRules } from "../format/versions.ts";
import type { Data, Value } from "./data.ts";
import type { Budget } from "./limits.ts";
import type { Machine } from "./machine.ts";
import { inside, type Place } from "./place.ts";
import type { Extent } from "./read.ts";

/** What one part of a pointer can see. A scope is never changed, only extended. */
export class Scope {
  constructor(
    readonly evaluation: Evaluation,
    /** Where that part is written, for error messages. */
    readonly place: Place,
    readonly variables?: Bindings<Value>,
    /** The templates of the enclosing `templates` collections. */
    readonly templates?: Bindings<PlacedTemplate>,
    /** Gives a property of `~this`. Only a region's own expressions have it. */
    readonly self?: Self,
  ) {}

  /** The scope of the part under some key. */
  at(key: string | number): Scope {
    const { evaluation, variables, templates, self } = this;
    const place = inside(this.place, key);
    return new Scope(evaluation, place, variables, templates, self);
  }

  withVariable(name: string, value: Value): Scope {
    const variables = bind(this.variables, name, value);
    return new Scope(this.evaluation, this.place, variables, this.templates);
  }

  withSelf(self: Self): Scope {
    const { evaluation, place, variables, templates } = this;
    return new Scope(evaluation, place, variables, templates, self);
  }
}

type Self = (of: Property, from: Place) => Promise<Value | undefined>;

export interface PlacedTemplate {
  template: Pointer.Template;
  place: Place;
}

/**
 * Names in scope, innermost first. Binding a name makes a new list and leaves
 * the old one as it was, so nothing has to be undone when a scope ends.
 */
export type Bindings<T> =
  | { readonly name: string; readonly value: T; readonly outer: Bindings<T> }
  | undefined;

export function bind<T>(
  outer: Bindings<T>,
  name: string,
  value: T,
): Bindings<T> {
  return { name, value, outer };
}

export function lookUp<T>(bindings: Bindings<T>, name: string): T | undefined {
  while (bindings && bindings.name !== name) bindings = bindings.outer;
  return bindings?.value;
}

/** The names that are not shadowed, outermost first. */
export function visible<T>(bindings: Bindings<T>): Map<string, T> {
  const found = new Map<string, T>();
  for (; bindings; bindings = bindings.outer) {
    if (!found.has(bindings.name)) found.set(bindings.name, bindings.value);
  }
  return new Map([...found].reverse());
}

/** What all parts of a pointer share during one view. */
export interface Evaluation {
  /** What the version of the format that is followed decides. */
  readonly rules: VersionRules;
  readonly state: Machine.State;
  /** The number of items on the stack when the pointer was observed, and now. */
  readonly stackHeight: { observed: bigint; current: bigint };
  /** The templates that were given to `dereference`. */
  readonly templates: Pointer.Templates;
  readonly regions: RegionList;
  /** What `~read` has fetched, so that a list's items need not ask again. */
  readonly fetched: Map<EvaluatedRegion, Data>;
  readonly budget: Budget;
  readonly takeItems?: (count: bigint) => bigint;
  readonly listener?: Listener;
}

/** The one hook for watching an evaluation. It cannot change the result. */
export interface Listener {
  enter(pointer: Pointer, scope: Scope): void;
  leave(pointer: Pointer, scope: Scope): void;
  value(expression: Pointer.Expression, value: Value, scope: Scope): void;
}

export type Property = "slot" | "offset" | "length";

export interface EvaluatedRegion {
  /** Its position among the view's regions. */
  readonly index: number;
  /** Changes as the region comes out of each reference whose `yields` renames it. */
  name: string | undefined;
  /** What lookups give: the properties before any wrapping or stack movement. */
  readonly values: { slot: Value | undefined; offset: Value; length: Value };
  /** Where its bytes are in the state being viewed. */
  readonly extent: Extent;
  readonly place: Place;
}

/**
 * The regions so far, and what each name means. By our ruling, a region's name
 * outlives the collection that produced it. Only `yields` takes one away.
 */
export class RegionList {
  readonly all: EvaluatedRegion[] = [];
  private readonly byName = new Map<string | undefined, EvaluatedRegion[]>();

  add(region: EvaluatedRegion): void {
    this.all.push(region);
    const namesakes = this.byName.get(region.name);
    if (namesakes) namesakes.push(region);
    else this.byName.set(region.name, [region]);
  }

  latest(name: string): EvaluatedRegion | undefined {
    return this.byName.get(name)?.at(-1);
  }

  /** Takes back the regions from `index` on, uncovering those that they shadowed. */
  removeFrom(index: number): EvaluatedRegion[] {
    const removed = this.all.splice(index);
    for (const { name } of removed) this.byName.get(name)!.pop();
    return removed;
  }
}
