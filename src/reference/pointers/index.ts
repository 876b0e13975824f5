export type { Cursor } from "./cursor.ts";
export { Data } from "./data.ts";
export { dereference, type DereferenceOptions } from "./dereference.ts";
export { PointerError, type ErrorCode } from "./errors.ts";
export type { Value } from "./expressions/value.ts";
export { DEFAULT_LIMITS, type Limits } from "./limits.ts";
export type { Machine } from "./machine.ts";
export { positionOf, type Place, type Position } from "./place.ts";
export { visible, type Bindings } from "./bindings.ts";
export {
  bytesOf,
  snapshotState,
  stackOf,
  wordsOf,
  type Snapshot,
} from "./snapshot.ts";
export {
  explain,
  type ExplainOptions,
  type Explanation,
} from "./steps/explain.ts";
export type { Step } from "./steps/step.ts";
export type { Tree } from "./steps/tree.ts";
