export { changedIds } from "./changes.ts";
export { decode, decodeAll } from "./decode.ts";
export type { DecodeOptions } from "./options.ts";
export { toJson, type ValueJson } from "./json.ts";
export { keysOf, type KeyLayout, type Preimages } from "./mapping-keys.ts";
export type { Page, ValueNode, ValueRegion } from "./node.ts";
export { templatesFor } from "./closure.ts";
export { typeName } from "./types.ts";
