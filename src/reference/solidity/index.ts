export {
  compile,
  CompileError,
  type CompileOptions,
  type Solc,
} from "./compile.ts";
export type { StandardInput, StandardOutput } from "./standard-json.ts";
