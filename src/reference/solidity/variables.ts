import type { Materials, Pointer, Program, Type } from "../format/index.ts";
import { rangeOf } from "./info/ast.ts";
import { templateName, typeKey } from "./names.ts";
import { namespaceId, namespaceVariable } from "./state/namespaces.ts";
import { stateResources } from "./state/resources.ts";
import { keyOfTypeName } from "./state/ast-types.ts";
import type {
  AstNode,
  BytecodeOutput,
  CodeSpan,
  LayoutEntry,
  StandardOutput,
} from "./standard-json.ts";

/** A contract's state variables, each list in the order of declaration. */
export interface StateVariables {
  /** With a struct for each ERC-7201 namespace, after the others. */
  storage: Program.Variable[];
  transient: Program.Variable[];
  /** Their pointers lead into the runtime code, so they hold only there. */
  immutables: Program.Variable[];
  /** The same while the constructor runs, when they are in memory. */
  immutablesInCreation: Program.Variable[];
}

/** Describes the state variables of a contract, inherited ones too, in standard ethdebug. */
export function stateVariables(
  output: StandardOutput,
  path: string,
  name: string,
): StateVariables {
  const contract = output.contracts![path][name];
  const { types } = stateResources(output);
  const declared = declarations(output, path, name);
  const references = contract.evm.deployedBytecode.immutableReferences ?? {};

  const stored = (location: "storage" | "transient", entry: LayoutEntry) => ({
    ...declared.get(entry.astId)!.identity,
    type: { id: typeKey(entry.type) },
    pointer: storedPointer(location, entry, types[typeKey(entry.type)]),
  });
  const immutables = [...declared.values()].filter(
    ({ node }) => node.mutability === "immutable",
  );
  return {
    storage: [
      ...contract.storageLayout.storage.map((entry) =>
        stored("storage", entry),
      ),
      ...namespaces(lineage(output, path, name)),
    ],
    transient: contract.transientStorageLayout.storage.map((entry) =>
      stored("transient", entry),
    ),
    immutables: immutables.map((variable) =>
      immutable(variable, inCode(references[variable.node.id])),
    ),
    immutablesInCreation: immutables.map((variable, index) =>
      immutable(variable, inMemory(index, contract.evm.bytecode)),
    ),
  };
}

/** Where a contract declares a namespace of its base again, its own struct is the one that counts. */
function namespaces(contracts: AstNode[]): Program.Variable[] {
  const structs = contracts.toReversed().flatMap(({ nodes }) => nodes!);
  const byId = new Map(structs.map((node) => [namespaceId(node), node]));
  byId.delete(undefined);
  return [...byId.values()].map(namespaceVariable);
}

/**
 * Hands a variable's slot to solc's template for its type. A mapping's template
 * needs a key as well, so its pointer is its base slot, as it is inside a struct.
 */
function storedPointer(
  location: "storage" | "transient",
  entry: LayoutEntry,
  type: Type | undefined,
): Pointer {
  const number = BigInt(entry.slot);
  const slot =
    number <= Number.MAX_SAFE_INTEGER
      ? Number(number)
      : `0x${number.toString(16)}`;
  if (type?.kind === "mapping") return { location, slot };
  return {
    define: { slot, offset: entry.offset },
    in: { template: templateName(location, typeKey(entry.type)) },
  };
}

function immutable(
  { node, identity }: Declared,
  pointer: Pointer | undefined,
): Program.Variable {
  const type = { id: keyOfTypeName(node.typeName as AstNode) };
  return { ...identity, type, ...(pointer && { pointer }) };
}

/**
 * Each use of an immutable has its own copy in the code, so any one will do.
 * One that is never used has no copy, and so no pointer.
 */
function inCode([copy]: CodeSpan[] = []): Pointer | undefined {
  return copy && { location: "code", offset: copy.start, length: copy.length };
}

/**
 * A constructor keeps its immutables in the words from 0x80 on. The optimizer
 * may keep one on the stack instead, so we trust only a word that the code loads.
 */
function inMemory(
  index: number,
  { ethdebug }: BytecodeOutput,
): Pointer | undefined {
  const offset = 0x80 + 32 * index;
  const isLoaded = ethdebug?.instructions.some(
    ({ operation }, at, all) =>
      Number(operation?.arguments?.[0]) === offset &&
      all[at + 1]?.operation?.mnemonic === "MLOAD",
  );
  return isLoaded
    ? { name: "immutable", location: "memory", offset, length: 32 }
    : undefined;
}

interface Declared {
  node: AstNode;
  identity: { identifier: string; declaration: Materials.SourceRange };
}

/**
 * The variables of a contract and its bases, by AST id. A private variable's
 * name may be used again further down: the last keeps it, and the others are
 * called `Base.name`.
 */
function declarations(
  output: StandardOutput,
  path: string,
  name: string,
): Map<number, Declared> {
  const taken = new Set<string>();
  const found: [number, Declared][] = [];
  for (const owner of lineage(output, path, name)) {
    for (const node of owner.nodes!.filter(isStateVariable).reverse()) {
      const qualified = `${owner.name}.${node.name}`;
      const identifier =
        [node.name!, qualified].find((choice) => !taken.has(choice)) ??
        `${qualified}#${node.id}`;
      taken.add(identifier);
      const identity = { identifier, declaration: rangeOf(node) };
      found.push([node.id, { node, identity }]);
    }
  }
  return new Map(found.reverse());
}

/** A contract and its bases, the most derived first. */
function lineage(
  { sources = {} }: StandardOutput,
  path: string,
  name: string,
): AstNode[] {
  const all = Object.values(sources).flatMap(({ ast }) => ast.nodes ?? []);
  const contract = sources[path].ast.nodes!.find(
    (node) => node.nodeType === "ContractDefinition" && node.name === name,
  )!;
  return (contract.linearizedBaseContracts as number[]).map((id) =>
    all.find((node) => node.id === id)!,
  );
}

function isStateVariable(node: AstNode): boolean {
  return node.nodeType === "VariableDeclaration" && !node.constant;
}
