import { readFile } from "node:fs/promises";
import { nodeSolc } from "../../src/cli/solc.ts";
import type { Pointer } from "../../src/reference/format/index.ts";
import { compile } from "../../src/reference/solidity/index.ts";
import { templateName, typeKey } from "../../src/reference/solidity/names.ts";
import type { LayoutEntry } from "../../src/reference/solidity/standard-json.ts";

/** What a test needs of the compiler's output. */
export interface Compiled {
  /** The creation bytecode. */
  bytecode: string;
  /** By function signature. */
  selectors: Record<string, string>;
  layout: LayoutEntry[];
  templates: Pointer.Templates;
}

/** Compiles the contract `name`, from the file named after it. */
export async function compileContract(name: string): Promise<Compiled> {
  const path = `contracts/${name}.sol`;
  const source = await readFile(new URL(path, import.meta.url), "utf8");
  const output = await compile(nodeSolc, { [path]: source });
  const { evm, storageLayout } = output.contracts![path][name];
  return {
    bytecode: evm.bytecode.object,
    selectors: evm.methodIdentifiers,
    layout: storageLayout.storage,
    templates: output.ethdebug!.resources!.pointers,
  };
}

/** Points solc's template for a state variable's type at the variable's place. */
export function storagePointer({ layout }: Compiled, name: string): Pointer {
  const entry = layout.find(({ label }) => label === name);
  if (!entry) throw new Error(`There is no state variable \`${name}\``);
  return {
    // In hex, since a slot's number may be too large for a JSON number.
    define: {
      slot: `0x${BigInt(entry.slot).toString(16)}`,
      offset: entry.offset,
    },
    in: { template: templateName("storage", typeKey(entry.type)) },
  };
}
