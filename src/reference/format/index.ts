export {
  lineAndColumn,
  parseText,
  TextError,
  type ParsedText,
  type Span,
} from "./parse/index.ts";
export type * from "./types/index.ts";
