export type { Activation } from "./call-stack.ts";
export { factsOf, type Facts, type Marked } from "./facts.ts";
export { Listing, type Annotation, type Row } from "./listing.ts";
export type { Move } from "./stepping.ts";
export { NodeAnswerError, type NodeAnswers } from "./node/answers.ts";
export { traceFromNode, type NodeTrace } from "./node/node-trace.ts";
export { UnknownStateError } from "../pointers/unknown.ts";
export type { Operand } from "./operands.ts";
export {
  Replay,
  type Breakpoint,
  type Moment,
  type ReplayOptions,
  type RevertOrigin,
  type StackEntry,
} from "./replay.ts";
export { SourceText, type Position } from "./source-text.ts";
export { Sources, type Location } from "./sources.ts";
export type { Frame, Trace, TraceStep } from "./trace.ts";
