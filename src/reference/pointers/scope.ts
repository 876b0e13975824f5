import type { Pointer } from "../format/index.ts";
import { bind, type Bindings } from "./bindings.ts";
import type { Data } from "./data.ts";
import type { Value } from "./expressions/value.ts";
import type { Budget } from "./limits.ts";
import type { Place } from "./place.ts";
import type { Draft } from "./regions/draft.ts";
import type { Output, Produced } from "./regions/output.ts";
import type { Step } from "./steps/step.ts";

/** What one part of a pointer can see. A scope is never changed, only extended. */
export interface Scope {
  readonly variables: Bindings<Value>;
  /** The templates of the enclosing `templates` collections. */
  readonly templates: Bindings<PlacedTemplate>;
  /** The region that `~this` means, while its properties are evaluated. */
  readonly draft: Draft | undefined;
  readonly evaluation: Evaluation;
}

/** Every scope is made here: copies made with `...` get differing shapes, which slows all readers. */
export function createScope(
  evaluation: Evaluation,
  variables?: Bindings<Value>,
  templates?: Bindings<PlacedTemplate>,
  draft?: Draft,
): Scope {
  return { evaluation, variables, templates, draft };
}

export function withVariable(scope: Scope, name: string, value: Value): Scope {
  const variables = bind(scope.variables, name, value);
  return createScope(scope.evaluation, variables, scope.templates);
}

/** What all parts of a pointer share during one view. */
export class Evaluation {
  /** The bytes of each region that an expression reads. */
  readonly fetched = new Map<Produced, Data>();
  /** Worked out once each: the names that an expression reads, and hex literals. */
  readonly namesRead = new Map<object, string[]>();
  readonly literals = new Map<string, Value>();

  constructor(
    /** The templates that were given to `dereference`. */
    readonly templates: Pointer.Templates,
    readonly stack: StackHeights,
    readonly output: Output,
    readonly budget: Budget,
    /** Called as `onStep?.({...})`, which builds no step when nobody listens. */
    readonly onStep: ((step: Step) => void) | undefined,
    readonly takeItems?: (count: bigint) => bigint,
  ) {}
}

/** The number of items on the stack when the pointer was observed, and now. */
export interface StackHeights {
  observed: bigint;
  current: bigint;
}

export interface PlacedTemplate {
  template: Pointer.Template;
  place: Place;
}
