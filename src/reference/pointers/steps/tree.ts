import type { Pointer } from "../../format/index.ts";
import type { Bindings } from "../bindings.ts";
import type { Value } from "../expressions/value.ts";
import type { Place } from "../place.ts";
import type { Produced } from "../regions/output.ts";
import type { Step } from "./step.ts";

/**
 * One evaluation of one pointer. A list has a child for each item, a
 * conditional the branch taken, a reference the template's body.
 */
export interface Tree {
  pointer: Pointer;
  place: Place;
  variables: Bindings<Value>;
  children: Tree[];
  /** What a region pointer produced. */
  region?: Produced;
}

/** Rebuilds the shape of an evaluation from its steps, which a flat list of regions loses. */
export class TreeBuilder {
  root: Tree | undefined;
  private readonly open: Tree[] = [];

  add(step: Step): void {
    if (step.kind === "enter") {
      const { pointer, place, variables } = step;
      const node: Tree = { pointer, place, variables, children: [] };
      this.open.at(-1)?.children.push(node);
      this.open.push(node);
      this.root ??= node;
    }
    if (step.kind === "region") this.open.at(-1)!.region = step.region;
    if (step.kind === "leave") this.open.pop();
  }
}
