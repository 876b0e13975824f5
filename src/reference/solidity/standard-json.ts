import type { Abi } from "ox";

import type { Materials, Program, Resources } from "../format/index.ts";

/** The parts of solc's Standard JSON that this project uses. */
export interface StandardInput {
  language: "Solidity";
  sources: Record<string, { content: string }>;
  settings: Record<string, unknown>;
}

export interface StandardOutput {
  errors?: Diagnostic[];
  /** By path. */
  sources?: Record<string, { id: number; ast: AstNode }>;
  /** By source path, then by name. */
  contracts?: Record<string, Record<string, ContractOutput>>;
  ethdebug?: { resources?: Resources; compilation?: Materials.Compilation };
}

export interface Diagnostic {
  severity: "error" | "warning" | "info";
  /** Such as `ParserError`, `TypeError` or `YulException`. */
  type?: string;
  errorCode?: string;
  message: string;
  formattedMessage?: string;
  /** In UTF-8 bytes, and -1 where solc knows only the file. */
  sourceLocation?: { file: string; start: number; end: number };
}

export interface ContractOutput {
  abi: Abi.Abi;
  evm: {
    bytecode: BytecodeOutput;
    deployedBytecode: BytecodeOutput;
    methodIdentifiers: Record<string, string>;
  };
  storageLayout: StorageLayout;
  transientStorageLayout: StorageLayout;
}

export interface BytecodeOutput {
  /** Hex without `0x`, but for a `__$…$__` at each link reference. */
  object: string;
  /** Null for an interface or an abstract contract. */
  ethdebug: Program | null;
  sourceMap: string;
  /** By the function's name in Yul. */
  functionDebugData: Record<string, FunctionDebugData>;
  /** Where libraries' addresses go, by source path and then library name. */
  linkReferences: Record<string, Record<string, CodeSpan[]>>;
  /** Runtime code only: where each immutable's value goes, by its AST id. */
  immutableReferences?: Record<string, CodeSpan[]>;
}

/** Bytes of a bytecode. */
export interface CodeSpan {
  start: number;
  length: number;
}

export interface FunctionDebugData {
  /** Null if no code of its own is left. */
  entryPoint?: number | null;
  /** The AST id of its definition. Null for the compiler's own helpers. */
  id?: number | null;
  parameterSlots: number;
  returnSlots: number;
}

export interface StorageLayout {
  storage: LayoutEntry[];
  /** By type id. Null if there are no variables. */
  types: Record<string, LayoutType> | null;
}

export interface LayoutEntry {
  astId: number;
  label: string;
  type: string;
  slot: string;
  /** In bytes from the low end of the slot. */
  offset: number;
}

export interface LayoutType {
  label: string;
  encoding: "inplace" | "mapping" | "dynamic_array" | "bytes";
  numberOfBytes: string;
  base?: string;
  key?: string;
  value?: string;
  members?: LayoutEntry[];
}

/** A node of solc's AST. Which other fields it has depends on `nodeType`. */
export interface AstNode {
  id: number;
  nodeType: string;
  /** `offset:length:source`, in UTF-8 bytes. */
  src: string;
  name?: string;
  /** What a source unit or a contract declares. */
  nodes?: AstNode[];
  typeDescriptions?: { typeIdentifier?: string; typeString?: string };
  [field: string]: unknown;
}

export interface ContractName {
  source: string;
  name: string;
}
