export { changedIds } from "./changes.ts";
export { decode } from "./decode.ts";
export type { DecodeOptions } from "./decoding.ts";
export { toJson, type ValueJson } from "./json.ts";
export { keysOf, type KeyLayout } from "./keys.ts";
export type { Page, ValueNode, ValueRegion } from "./node.ts";
export type { Preimages } from "./preimages.ts";
export { templatesFor } from "./closure.ts";
export { typeName } from "./types.ts";
