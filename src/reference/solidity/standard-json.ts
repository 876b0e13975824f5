import type { Materials, Program, Resources } from "../format/index.ts";

/** The parts of solc's Standard JSON that this project uses. */
export interface StandardInput {
  language: "Solidity";
  sources: Record<string, { content: string }>;
  settings: Record<string, unknown>;
}

export interface StandardOutput {
  errors?: Diagnostic[];
  /** By source path, then by name. */
  contracts?: Record<string, Record<string, ContractOutput>>;
  ethdebug?: { resources?: Resources; compilation?: Materials.Compilation };
}

export interface Diagnostic {
  severity: "error" | "warning" | "info";
  message: string;
  formattedMessage?: string;
  /** In UTF-8 bytes. */
  sourceLocation?: { file: string; start: number; end: number };
}

export interface ContractOutput {
  evm: {
    bytecode: BytecodeOutput;
    deployedBytecode: BytecodeOutput;
    methodIdentifiers: Record<string, string>;
  };
  storageLayout: { storage: LayoutEntry[] };
}

export interface BytecodeOutput {
  /** Hex without `0x`. */
  object: string;
  /** Null for an interface or an abstract contract. */
  ethdebug: Program | null;
}

export interface LayoutEntry {
  label: string;
  type: string;
  slot: string;
  /** In bytes from the low end of the slot. */
  offset: number;
}
