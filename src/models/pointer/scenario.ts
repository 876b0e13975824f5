import type { Pointer, Version } from "../../reference/format/index.ts";
import {
  snapshotState,
  stackOf,
  type Limits,
  type Machine,
  type Snapshot,
} from "../../reference/pointers/index.ts";

/** A pointer and all that it takes to evaluate it, as plain JSON. */
export interface PointerScenario {
  /** The default is the latest. */
  version?: Version;
  pointer: Pointer;
  templates?: Pointer.Templates;
  state: ScenarioState;
  limits?: Partial<Limits>;
}

export interface ScenarioState extends Snapshot {
  /** The stack's height when the pointer was observed, if it has moved since. */
  observedStackHeight?: number;
}

/** Of the state in which a pointer was observed, only the stack's height is ever used. */
export function observedState({
  observedStackHeight,
}: ScenarioState): Machine.State | undefined {
  if (observedStackHeight === undefined) return undefined;
  const length = Promise.resolve(BigInt(observedStackHeight));
  return { ...snapshotState(), stack: { ...stackOf([]), length } };
}
