import type { Program } from "../../format/index.ts";
import type {
  AstNode,
  BytecodeOutput,
  ContractOutput,
  StandardOutput,
} from "../standard-json.ts";
import { declarationsOf } from "./ast.ts";
import {
  contractNode,
  entryPointsOf,
  immutableHoles,
  linkHoles,
} from "./stand-ins.ts";

/** What is lost without each output, by the last part of its name. */
const LOSSES: Record<string, string> = {
  ast: "there are no variables and no internal calls",
  storageLayout: "the variables in storage are not listed",
  transientStorageLayout: "the variables in transient storage are not listed",
  ethdebug: "that code has no program",
  object: "running code cannot be matched to its program",
  sourceMap: "internal calls and their arguments are not shown",
  functionDebugData:
    "arguments, results and panic codes are not shown, and functions are recognized only by their source ranges",
  immutableReferences: "the values of immutables are not shown",
};

/**
 * Fills in the outputs that solc was not asked for, with what the others tell
 * or else with empty ones, and says what each gap costs.
 */
export function withOptionalOutputs(given: StandardOutput): {
  output: StandardOutput;
  warnings: string[];
} {
  const missing = new Set<string>();
  const sources = Object.fromEntries(
    Object.entries(given.sources ?? {}).filter(([, { ast }]) => ast),
  );
  const parsed = new Set(Object.keys(sources));
  const declarations = declarationsOf({ sources });
  const contracts: NonNullable<StandardOutput["contracts"]> = {};
  for (const [path, named] of Object.entries(given.contracts ?? {})) {
    contracts[path] = {};
    for (const [name, contract] of Object.entries(named)) {
      const gaps = new Set<string>();
      const filled = filledContract(contract, declarations, gaps);
      contracts[path][name] = filled;
      const { bytecode, deployedBytecode } = filled.evm;
      const program = bytecode.ethdebug ?? deployedBytecode.ethdebug;
      // An interface has no code, so it loses nothing.
      if (!program) continue;
      gaps.forEach((gap) => missing.add(gap));
      if (!parsed.has(path)) {
        missing.add("ast");
        const node = contractNode(name, program, -1 - declarations.size);
        declarations.set(node.id, node);
        const nodes = [...(sources[path]?.ast.nodes ?? []), node];
        const ast = { id: -1, nodeType: "SourceUnit", src: node.src, nodes };
        sources[path] = { id: Number(node.src.split(":")[2]), ast };
        filled.storageLayout = filled.transientStorageLayout = NO_LAYOUT;
      }
    }
  }
  if (!Object.values(contracts).flatMap(Object.values).some(hasProgramOutput))
    missing.add("evm.bytecode.ethdebug").add("evm.deployedBytecode.ethdebug");
  const output = { ...given, sources, contracts };
  return { output, warnings: warningsFor([...missing]) };
}

const NO_LAYOUT = { storage: [], types: null };

function hasProgramOutput({ evm }: ContractOutput): boolean {
  return [evm.bytecode, evm.deployedBytecode].some(
    ({ ethdebug }) => ethdebug !== undefined,
  );
}

function filledContract(
  contract: Partial<ContractOutput>,
  declarations: Map<number, AstNode>,
  gaps: Set<string>,
): ContractOutput {
  const [bytecode, deployedBytecode] = (
    ["bytecode", "deployedBytecode"] as const
  ).map((key) =>
    filledBytecode(contract.evm?.[key] ?? {}, declarations, (field) =>
      gaps.add(`evm.${key}.${field}`),
    ),
  );
  if (!contract.storageLayout) gaps.add("storageLayout");
  if (!contract.transientStorageLayout) gaps.add("transientStorageLayout");
  return {
    abi: [],
    storageLayout: NO_LAYOUT,
    transientStorageLayout: NO_LAYOUT,
    ...contract,
    evm: { methodIdentifiers: {}, ...contract.evm, bytecode, deployedBytecode },
  };
}

function filledBytecode(
  given: Partial<BytecodeOutput>,
  declarations: Map<number, AstNode>,
  lacks: (field: string) => void,
): BytecodeOutput {
  const { object = "", sourceMap = "", ethdebug } = given;
  const runtime = ethdebug?.environment === "call";
  const needed: (keyof BytecodeOutput)[] = ethdebug
    ? ["object", "sourceMap", "functionDebugData"]
    : ["ethdebug"];
  if (runtime) needed.push("immutableReferences");
  needed.filter((field) => given[field] === undefined).forEach(lacks);
  const instructions: Program.Instruction[] = ethdebug?.instructions ?? [];
  return {
    ...given,
    ethdebug: ethdebug as Program | null,
    object,
    sourceMap,
    functionDebugData:
      given.functionDebugData ??
      entryPointsOf(instructions, sourceMap, declarations),
    linkReferences: given.linkReferences ?? linkHoles(object),
    immutableReferences:
      given.immutableReferences ??
      (runtime ? immutableHoles(instructions) : {}),
  };
}

/** One warning for each kind of output, however many contracts lack it. */
function warningsFor(missing: string[]): string[] {
  return Object.entries(LOSSES).flatMap(([kind, loss]) => {
    const names = missing.filter((name) => name.split(".").at(-1) === kind);
    if (names.length === 0) return [];
    const list = names.map((name) => `"${name}"`).join(" and ");
    const place = `settings.outputSelection["*"]["${kind === "ast" ? "" : "*"}"]`;
    return `The compiler's output has no ${kind}, so ${loss}. Add ${list} to ${place}.`;
  });
}
