import type { Pointer } from "../format/index.ts";
import type { Bindings } from "./bindings.ts";
import type { Value } from "./expressions/value.ts";
import type { Budget } from "./limits.ts";
import type { Place } from "./place.ts";
import type { Draft } from "./regions/draft.ts";
import type { Output } from "./regions/output.ts";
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

/** What all parts of a pointer share during one view. */
export interface Evaluation {
  /** The templates that were given to `dereference`. */
  readonly templates: Pointer.Templates;
  readonly stack: StackHeights;
  readonly output: Output;
  readonly budget: Budget;
  /** Called as `onStep?.({...})`, which builds no step when nobody listens. */
  readonly onStep: ((step: Step) => void) | undefined;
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
