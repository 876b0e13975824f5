import type { Pointer } from "../../format/index.ts";
import type { Bindings } from "../bindings.ts";
import type { Data } from "../data.ts";
import type { Value } from "../expressions/value.ts";
import type { Place } from "../place.ts";
import type { Produced } from "../regions/output.ts";

/** One thing that the evaluator did, where, and with which variables in scope. */
export type Step = { place: Place; variables: Bindings<Value> } & (
  | { kind: "enter" | "leave"; pointer: Pointer }
  | { kind: "value"; expression: Pointer.Expression; value: Value }
  | { kind: "hash"; parts: Data[]; hash: Data }
  | { kind: "read"; region: Produced; name: string; data: Data }
  | { kind: "define"; name: string; value: Value }
  | { kind: "item"; name: string; index: bigint; count: bigint }
  | { kind: "branch"; taken: "then" | "else" | undefined }
  | { kind: "region"; region: Produced; name: string | undefined }
  | { kind: "rename"; region: Produced; from: string; to: string }
);
