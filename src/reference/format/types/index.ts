export type { Hex, Stamp, Unsigned, Value } from "./data.ts";
export type { Info, Resources } from "./info.ts";
export type { Materials } from "./materials.ts";
export type { Pointer } from "./pointer.ts";
export type { Program } from "./program.ts";
export type { Type } from "./type.ts";
