import type { Program, Type } from "../../format/index.ts";
import type { AstNode, BytecodeOutput } from "../standard-json.ts";
import type { NamedRoutine } from "./functions.ts";
import { mergeDetector } from "./merged-functions.ts";
import type { Passed, Tables } from "./parameter-pointers.ts";
import { ParameterList } from "./parameters.ts";

/** Where the routines come from. */
export interface Origin {
  emitted: BytecodeOutput;
  contract: AstNode;
  declarations: Map<number, AstNode>;
  tables: Tables;
}

/** Adds arguments to each function's `invoke`, and results to its `return`s. */
export function withArguments(
  calls: Map<number, Program.Context>,
  routines: NamedRoutine[],
  origin: Origin,
): Map<number, Program.Context> {
  const contexts = new Map(calls);
  for (const routine of describable(routines, calls, origin)) {
    const { entry, exits } = routine;
    const { type, parameters, results } = signatureOf(routine, origin);
    const invoke = {
      ...calls.get(entry)!.invoke!,
      ...type,
      ...operand("arguments", parameters),
    };
    contexts.set(entry, { ...calls.get(entry), invoke, ...listed(parameters) });
    for (const exit of exits) {
      const context = calls.get(exit);
      // An exit that several routines share names none of them.
      if (!context?.return?.declaration) continue;
      const end = { ...context.return, ...type, ...operand("data", results) };
      contexts.set(exit, { ...context, return: end, ...listed(results) });
    }
  }
  return contexts;
}

/** The routines that have an `invoke`, and are sure to be one function of the source. */
function describable(
  routines: NamedRoutine[],
  calls: Map<number, Program.Context>,
  { emitted, contract, declarations, tables }: Origin,
): NamedRoutine[] {
  const functions = routines.filter(
    ({ entry, definition, yulName = "" }) =>
      definition?.nodeType === "FunctionDefinition" &&
      Object.hasOwn(emitted.functionDebugData, yulName) &&
      calls.get(entry)?.invoke,
  );
  // Without the Yul optimizer, a function that was merged is still listed.
  const mayMerge =
    isOptimized(emitted) ||
    Object.values(emitted.functionDebugData).some((f) => f.id && !f.entryPoint);
  if (functions.length === 0 || !mayMerge) return functions;
  const isMerged = mergeDetector(emitted, contract, declarations, tables);
  return functions.filter((routine) => !isMerged(routine));
}

/** solc's output does not repeat its settings, but the Yul optimizer always inlines this helper. */
function isOptimized({ functionDebugData }: BytecodeOutput): boolean {
  return !("allocate_unbounded" in functionDebugData);
}

interface Signature {
  type?: { type: Type };
  parameters: Program.Variable[];
  results: Program.Variable[];
}

/**
 * The optimizer removes words from a signature, but never adds or reorders
 * any. So if a routine has as many as the source declares, each is in its place.
 */
function signatureOf(
  routine: NamedRoutine,
  { emitted, tables }: Origin,
): Signature {
  const definition = routine.definition!;
  const taken = new ParameterList(definition, "parameters", tables);
  const given = new ParameterList(definition, "returnParameters", tables);
  const { id, parameterSlots, returnSlots } =
    emitted.functionDebugData[routine.yulName!];
  // The body of a function with modifiers has no id, and takes its return variables first.
  const above = id ? 0 : given.words;
  // After its own arguments, a constructor takes those that it passes to its bases.
  const argumentsFit =
    id && definition.kind === "constructor"
      ? !isOptimized(emitted) && parameterSlots >= taken.words
      : parameterSlots === above + taken.words;
  const resultsFit =
    returnSlots === given.words && routine.effect?.puts === given.words;
  return {
    type: functionType(taken, given),
    parameters: taken.variables(
      argumentsFit ? (word) => above + word : undefined,
      (passed) => isWritten(passed, routine, emitted),
    ),
    results: given.variables(
      resultsFit ? (word) => given.words - 1 - word : undefined,
    ),
  };
}

/** The optimizer may drop a caller's writes to memory, unless the callee reads memory. */
function isWritten(
  { location }: Passed,
  { body }: NamedRoutine,
  emitted: BytecodeOutput,
): boolean {
  if (location !== "memory" || !isOptimized(emitted)) return true;
  const { instructions } = emitted.ethdebug!;
  return [...body].some((index) =>
    /^(MLOAD|MCOPY|KECCAK256)$/.test(
      instructions[index].operation?.mnemonic ?? "",
    ),
  );
}

function functionType(
  { tuple: parameters }: ParameterList,
  { tuple: results }: ParameterList,
): Signature["type"] {
  if (!parameters || !results) return undefined;
  const contains = {
    parameters: { type: parameters },
    ...(results.contains.length > 0 && { returns: { type: results } }),
  };
  return { type: { kind: "function", internal: true, contains } };
}

/** A group with one part for each variable, so it is left out unless all have a pointer. */
function operand(
  field: "arguments" | "data",
  variables: Program.Variable[],
): Record<string, Program.Operand> {
  const group = variables.flatMap(({ pointer }) => pointer ?? []);
  const complete = group.length > 0 && group.length === variables.length;
  return complete ? { [field]: { pointer: { group } } } : {};
}

function listed(variables: Program.Variable[]): Program.Context {
  return variables.length > 0 ? { variables } : {};
}
