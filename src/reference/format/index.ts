export {
  lineAndColumn,
  parseText,
  TextError,
  type ParsedText,
  type Span,
} from "./parse/index.ts";
export type * from "./types/index.ts";
export { bundleSchema } from "./bundle.ts";
export { schemaRules, type Problem, type SchemaRule } from "./problem.ts";
export {
  FORMAT_VERSION,
  schemaNames,
  schemas,
  type SchemaDocument,
} from "./schemas.ts";
export { validate, type Verdict } from "./validate/index.ts";
export { MAX_NESTING } from "./validate/nesting.ts";
