export type { Activity } from "./activity.ts";
export { spellCall } from "./misfits.ts";
export { parseExpectations } from "./parse-expectations.ts";
export { parseTestFile } from "./parse.ts";
export { sourcesFor, type SourceReading } from "./preamble.ts";
export { chooseReading, type ChosenReading } from "./reading.ts";
export {
  lastContract,
  runCalls,
  type CallOptions,
  type CallsRun,
} from "./run-calls.ts";
export {
  checkExpectations,
  hashedWithoutOptimizer,
  runTestFile,
  type Remark,
  type TestOptions,
  type TestRun,
} from "./run.ts";
export { TestFileError } from "./scanner.ts";
export { decodeStorage } from "./storage.ts";
export type { CallLine, Expectation, Skip, TestFile } from "./syntax.ts";
export { canUpdate, updateExpectations } from "./update.ts";
export { explainVerdict, type Sent, type Verdict } from "./verdict.ts";
