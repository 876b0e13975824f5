import type { Info, Program } from "../../format/index.ts";
import type {
  AstNode,
  BytecodeOutput,
  StandardOutput,
} from "../standard-json.ts";
import { stateResources } from "../state/resources.ts";
import { stateVariables } from "../variables.ts";
import { withArguments, type Origin } from "./arguments.ts";
import { declarationsOf, rangeOf } from "./ast.ts";
import { callContexts, nameRoutines, revertOf } from "./functions.ts";
import { codeOf, type Bytecode } from "./match-code.ts";
import { mendRanges } from "./mend-ranges.ts";
import { MESSAGES } from "./messages.ts";
import { withSwallowed } from "./missing-instructions.ts";
import { withOptionalOutputs } from "./optional-outputs.ts";
import { findRoutines } from "./routines.ts";
import { jumpMarks } from "./source-map.ts";

/** Plain data: it can be sent to and from a worker. */
export interface BuiltInfo {
  info: Info;
  /** One for each of the `info`'s programs, in their order. */
  bytecodes: Bytecode[];
  /** What could not be derived for this compilation, in words. */
  warnings: string[];
}

/** Assembles an `info` from the output of `compile`, and adds what solc's other outputs tell. */
export function buildInfo(given: StandardOutput): BuiltInfo {
  const { resources, compilation } = given.ethdebug ?? {};
  if (!resources?.ethdebug || !compilation) {
    throw new TypeError(
      "An info needs the outputs `ethdebug.resources` and `ethdebug.compilation` of solc 0.8.39 or later",
    );
  }
  const { output, warnings } = withOptionalOutputs(given);
  const declarations = declarationsOf(output);
  const bytecodes = Object.entries(output.contracts ?? {}).flatMap(
    ([path, contracts]) =>
      Object.keys(contracts).flatMap((name) =>
        bytecodesOf(output, path, name, declarations, warnings),
      ),
  );
  const info: Info = {
    ethdebug: { ...resources.ethdebug, schema: "ethdebug/format/info" },
    compilation,
    ...stateResources(output),
    programs: bytecodes.map(({ program }) => program),
  };
  return { info, bytecodes, warnings };
}

function bytecodesOf(
  output: StandardOutput,
  path: string,
  name: string,
  declarations: Map<number, AstNode>,
  warnings: string[],
): Bytecode[] {
  const { bytecode, deployedBytecode } = output.contracts![path][name].evm;
  // An interface or an abstract contract has no code.
  const emitters = [bytecode, deployedBytecode].filter((one) => one.ethdebug);
  if (emitters.length === 0) return [];
  const node = output.sources![path].ast.nodes!.find(
    (node) => node.nodeType === "ContractDefinition" && node.name === name,
  )!;
  const { storage, transient, immutables, immutablesInCreation } =
    stateVariables(output, path, name);
  return emitters.map(mended).map((emitted) => {
    const runtime = emitted.ethdebug!.environment === "call";
    const variables = [
      ...storage,
      ...transient,
      ...(runtime ? immutables : immutablesInCreation),
    ];
    const { contexts, complete } = functionContexts({
      emitted,
      contract: node,
      declarations,
      tables: output.ethdebug!.resources!,
    });
    if (!complete && emitted.sourceMap) {
      warnings.push(
        `The jumps in the ${runtime ? "runtime" : "creation"} code of ${name} could not all be followed, so its internal calls are not marked.`,
      );
    }
    const instructions = mendRanges(emitted, declarations);
    const program = enrich(
      { ...emitted.ethdebug!, instructions },
      node,
      variables,
      contexts,
    );
    return { path, name, program, ...codeOf(emitted) };
  });
}

function mended(emitted: BytecodeOutput): BytecodeOutput {
  const instructions = withSwallowed(emitted.ethdebug!.instructions);
  return { ...emitted, ethdebug: { ...emitted.ethdebug!, instructions } };
}

/** Each instruction's `invoke`, `return` or `revert`, if it has one. */
function functionContexts(origin: Origin): {
  contexts: (Program.Context | undefined)[];
  complete: boolean;
} {
  const { emitted, declarations } = origin;
  const { instructions } = emitted.ethdebug!;
  const entries = Object.values(emitted.functionDebugData).map(
    ({ entryPoint }) => entryPoint,
  );
  const found = findRoutines(
    instructions,
    jumpMarks(emitted.sourceMap),
    new Set(entries),
  );
  const routines = nameRoutines(found?.all ?? [], emitted, declarations);
  const calls =
    found &&
    withArguments(callContexts(routines, found.reached), routines, origin);
  const contexts = instructions.map(({ operation }, index) => {
    if (operation?.mnemonic === "REVERT")
      return { revert: revertOf(index, routines) };
    const invoke = MESSAGES.get(operation?.mnemonic);
    return invoke ? { invoke } : calls?.get(index);
  });
  return { contexts, complete: found !== undefined };
}

/** Copies solc's program with our facts added, and without its stamp, as an `info` wants. */
function enrich(
  { environment, contract, instructions }: Program,
  node: AstNode,
  variables: Program.Variable[],
  contexts: (Program.Context | undefined)[],
): Program {
  // A context holds only for its own instruction, so each has to list the
  // variables. They all share one array.
  const state = variables.length > 0 ? { variables } : undefined;
  return {
    contract: { ...contract, definition: rangeOf(node) },
    environment,
    ...(state && { context: state }),
    instructions: instructions.map((instruction, index) => {
      const context = { ...instruction.context, ...contexts[index], ...state };
      const own = contexts[index]?.variables;
      if (own) context.variables = [...variables, ...own];
      return Object.keys(context).length > 0
        ? { ...instruction, context }
        : instruction;
    }),
  };
}
