export { buildInfo, type BuiltInfo } from "./build-info.ts";
export { programFinder, type Bytecode } from "./match-code.ts";
export { PROVENANCE, type Provenance } from "./provenance.ts";
