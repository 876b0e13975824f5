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
