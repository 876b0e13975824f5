export type { Frame, Trace, TraceStep } from "./trace.ts";
