export { Debugger, type DebuggerOptions, type Session } from "./debugger.ts";
export type * from "./views.ts";
