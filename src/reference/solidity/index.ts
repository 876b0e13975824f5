export {
  compile,
  CompileError,
  type CompileOptions,
  type Solc,
} from "./compile.ts";
export type { StandardInput, StandardOutput } from "./standard-json.ts";
export {
  buildInfo,
  programFinder,
  PROVENANCE,
  type BuiltInfo,
  type Bytecode,
  type Provenance,
} from "./info/index.ts";
export {
  Chain,
  type ChainLimits,
  type ChainOptions,
  type EvmVersion,
  type Log,
  type Receipt,
  type RecordedTrace,
  type Transaction,
} from "./evm/index.ts";
export {
  runTestFile,
  updateExpectations,
  type SourceReading,
  type TestOptions,
  type TestRun,
  type Verdict,
} from "./test-files/index.ts";
export type { ImportedFile, Imports } from "./test-files/imports.ts";
export { foldedPreimages } from "./folded-keys.ts";
export { templateName } from "./names.ts";
