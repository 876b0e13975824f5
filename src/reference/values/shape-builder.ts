import type { Pointer } from "../format/index.ts";
import type { Step } from "../pointers/index.ts";
import type { EvaluatedRegion } from "../pointers/scope.ts";
import { bind } from "../pointers/scope.ts";
import type { Closure } from "./closure.ts";
import type { Shape, ShapeOf } from "./shape.ts";

/** A pointer that has been entered and not yet left. */
interface OpenShape {
  closure: Closure;
  parts: Shape[];
  /** How many regions there were before it. */
  mark: number;
  count?: bigint;
}

/** Listens to an evaluation, and builds the shape of one part of the pointer. */
export class ShapeBuilder {
  shape: Shape | undefined;
  private readonly open: OpenShape[] = [];
  private readonly produced: ShapeOf<"region">[] = [];
  private regions: Closure["regions"];

  constructor(private readonly root: Closure) {
    this.regions = root.regions;
  }

  add(step: Step): void {
    // What comes before the root only restates its surroundings.
    const isRoot = step.kind === "enter" && step.pointer === this.root.pointer;
    if (this.open.length === 0 && !isRoot) return;
    if (step.kind === "enter") this.enter(step.pointer, step.variables);
    if (step.kind === "region") this.produce(step.region);
    if (step.kind === "read") this.noteRead(step.region);
    if (step.kind === "leave") this.leave();
  }

  /** Notes the count of the list that was entered last. */
  count(count: bigint): void {
    this.open.at(-1)!.count = count;
  }

  /** Ends an evaluation that has failed. What it did not reach is left pending. */
  fail(reason: string): void {
    const closure = this.open.pop()?.closure ?? this.root;
    this.finish({ kind: "failed", closure, reason });
    while (this.open.length > 0) this.leave();
  }

  private enter(pointer: Pointer, variables: Closure["variables"]): void {
    const outer = this.open.at(-1)?.closure;
    const templates =
      outer && "templates" in outer.pointer
        ? { ...outer.templates, ...outer.pointer.templates }
        : (outer ?? this.root).templates;
    const closure = { pointer, variables, templates, regions: this.regions };
    this.open.push({ closure, parts: [], mark: this.produced.length });
  }

  private produce(region: EvaluatedRegion): void {
    const { closure, parts } = this.open.at(-1)!;
    // `yields` may rename the region later. The shape keeps the name as written.
    const { name } = region;
    const shape = {
      kind: "region" as const,
      closure,
      region,
      name,
      wasRead: false,
    };
    parts.push(shape);
    this.produced.push(shape);
    this.announce(region);
  }

  private announce(region: EvaluatedRegion): void {
    if (region.name !== undefined)
      this.regions = bind(this.regions, region.name, region);
  }

  private noteRead(region: EvaluatedRegion): void {
    const shape = this.produced.findLast((known) => known.region === region);
    if (shape) shape.wasRead = true;
  }

  private leave(): void {
    const open = this.open.pop()!;
    if ("yields" in open.closure.pointer) {
      this.regions = open.closure.regions;
      for (const { region } of this.produced.slice(open.mark))
        this.announce(region);
    }
    this.finish(close(open, this.regions));
  }

  private finish(shape: Shape): void {
    if (this.open.length > 0) this.open.at(-1)!.parts.push(shape);
    else this.shape = shape;
  }
}

function close(
  { closure, parts, count }: OpenShape,
  regions: Closure["regions"],
): Shape {
  const { pointer } = closure;
  if ("group" in pointer) {
    for (const member of pointer.group.slice(parts.length))
      parts.push({
        kind: "pending",
        closure: { ...closure, regions, pointer: member },
      });
    return { kind: "group", closure, parts };
  }
  if ("list" in pointer) {
    // Items are evaluated all together or not at all, so a gap means a failure.
    const item = (index: bigint): Shape =>
      parts.length === 0
        ? pendingItem(closure, pointer, index)
        : (parts[Number(index)] ?? {
            kind: "failed",
            closure,
            reason: "an earlier item failed",
          });
    return { kind: "list", closure, count: count!, item };
  }
  // A conditional without `else` may give nothing.
  if (parts.length === 0) return { kind: "group", closure, parts };
  return Object.assign(parts[0], { closure });
}

function pendingItem(
  closure: Closure,
  { list }: Pointer.List,
  index: bigint,
): Shape {
  const variables = bind(closure.variables, list.each, index);
  return {
    kind: "pending",
    closure: { ...closure, variables, pointer: list.is },
  };
}
