import type { EvaluatedRegion } from "../pointers/scope.ts";
import type { Closure } from "./closure.ts";

/**
 * How a pointer's regions nest. Scopes, references and conditionals only lead
 * to another pointer, so they do not appear here.
 */
export type Shape = { closure: Closure } & (
  | { kind: "region"; region: EvaluatedRegion; name?: string; wasRead: boolean }
  | { kind: "group"; parts: Shape[] }
  | { kind: "list"; count: bigint; item(index: bigint): Shape }
  | { kind: "failed"; reason: string }
  | { kind: "pending" }
);

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { kind: Kind };

/** All but the groups, in order. It does not go into lists. */
export function leavesOf(shape: Shape): Shape[] {
  return shape.kind === "group" ? shape.parts.flatMap(leavesOf) : [shape];
}

export function regionsOf(shape: Shape): ShapeOf<"region">[] {
  return leavesOf(shape).filter((leaf) => leaf.kind === "region");
}
