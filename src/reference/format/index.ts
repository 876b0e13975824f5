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
  schemaNames,
  schemas,
  schemasOf,
  type SchemaDocument,
} from "./schemas.ts";
export { stampedVersion, type VersionOption } from "./stamped-version.ts";
export {
  FORMAT_VERSION,
  LATEST_VERSION,
  VERSIONS,
  type Version,
} from "./versions.ts";
export { validate, type Verdict } from "./validate/index.ts";
export { MAX_NESTING } from "./validate/nesting.ts";
export { check, checkValue } from "./check/index.ts";
export { ruleExamples, type RuleExample } from "./check/examples.ts";
export { CHECK_LIMITS } from "./check/limits.ts";
export type * from "./check/report.ts";
export { rules, type Rule, type RuleName } from "./check/rules.ts";
export {
  upgrade,
  type Upgrade,
  type UpgradeNote,
  type UpgradeOptions,
} from "./upgrade/index.ts";
