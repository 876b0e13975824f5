import type { Materials, Program } from "../../format/index.ts";
import { covers } from "../../programs/ranges.ts";
import type { AstNode, BytecodeOutput } from "../standard-json.ts";
import { rangeOf } from "./ast.ts";
import type { NamedRoutine } from "./functions.ts";
import type { Tables } from "./parameter-pointers.ts";
import { ParameterList } from "./parameters.ts";

/**
 * The optimizer keeps one of two functions that compile to the same code, and
 * leaves no record. A call of the other would get the wrong names and types.
 * This gives a test of whether a routine may stand for another function too.
 */
export function mergeDetector(
  { ethdebug, functionDebugData }: BytecodeOutput,
  contract: AstNode,
  declarations: Map<number, AstNode>,
  tables: Tables,
): (routine: NamedRoutine) => boolean {
  const { instructions, environment } = ethdebug!;
  const used = usedFunctions(contract, environment, declarations);
  const entries = Object.values(functionDebugData);
  const ranges = instructions.flatMap(({ context }) => context?.code ?? []);
  // An inlined function leaves its ranges behind, but a merged one leaves nothing.
  const vanished = used
    .filter((node) => node.nodeType === "FunctionDefinition" && hasWork(node))
    .filter((node) => !entries.some((e) => e.id === node.id && e.entryPoint))
    .filter((node) => {
      const body = rangeOf(node.body as AstNode);
      return !ranges.some((range) => covers(body, range));
    })
    .map((node) => ({
      node,
      takes: new ParameterList(node, "parameters", tables).words,
      gives: new ParameterList(node, "returnParameters", tables).words,
    }));
  const callees = calleeNames(instructions, used, declarations);

  return (routine) => {
    const { entry, yulName, definition } = routine;
    const { parameterSlots, returnSlots } = functionDebugData[yulName!];
    const names = callees.get(Number(instructions[entry].offset)) ?? [];
    return (
      names.some((name) => name !== definition!.name) ||
      // It may have lost unused words before it was merged, but never gained any.
      vanished.some(
        ({ node, takes, gives }) =>
          !(takes < parameterSlots || gives < returnSlots) &&
          couldCompileTo(node, routine, instructions),
      )
    );
  };
}

/** False if the routine does what the function cannot: use storage, or call itself. */
function couldCompileTo(
  node: AstNode,
  { entry, body }: NamedRoutine,
  instructions: Program.Instruction[],
): boolean {
  const operations = [...body].map((index) => instructions[index].operation);
  const has = (mnemonic: string) =>
    operations.some((operation) => operation?.mnemonic === mnemonic);
  if (node.stateMutability === "pure" && has("SLOAD")) return false;
  if (/pure|view/.test(String(node.stateMutability)) && has("SSTORE"))
    return false;
  const recurs = [...body].some(
    (index) =>
      instructions[index].operation?.mnemonic === "JUMP" &&
      Number(instructions[index - 1].operation?.arguments?.[0]) ===
        Number(instructions[entry].offset),
  );
  const calls = descendants(node).some(({ nodeType }) =>
    /FunctionCall|ModifierInvocation/.test(nodeType),
  );
  return calls || !recurs;
}

const MESSAGE = /^t_function_(external|delegatecall|declaration)/;

/** The functions and modifiers that a contract's code can reach, going by the AST. */
function usedFunctions(
  contract: AstNode,
  environment: Program["environment"],
  declarations: Map<number, AstNode>,
): AstNode[] {
  const bases = (contract.linearizedBaseContracts as number[]).flatMap(
    (id) => declarations.get(id) ?? [],
  );
  const members = bases.flatMap(({ nodes = [] }) => nodes);
  const isRoot = ({ kind, visibility, nodeType }: AstNode) =>
    nodeType === "VariableDeclaration" ||
    (environment === "create"
      ? kind === "constructor"
      : kind !== "constructor" &&
        (visibility === "public" || visibility === "external"));
  const used = new Set(members.filter(isRoot));
  for (const node of used) {
    for (const { referencedDeclaration, typeDescriptions } of descendants(
      node,
    )) {
      // A message runs its function in other code, or through the dispatcher.
      if (MESSAGE.test(typeDescriptions?.typeIdentifier ?? "")) continue;
      const target = declarations.get(referencedDeclaration as number);
      if (!target?.body) continue;
      used.add(target);
      if (!target.virtual) continue;
      for (const member of members)
        if (member.name === target.name) used.add(member);
    }
  }
  return [...used];
}

/** A function that only hands on what it is given is inlined, and leaves no code. */
function hasWork({ body }: AstNode): boolean {
  return descendants(body).some(({ nodeType }) =>
    /Operation|Assignment|FunctionCall|Access|Assembly|If|While/.test(nodeType),
  );
}

/** By offset, the names that the source uses in the calls that jump there. */
function calleeNames(
  instructions: Program.Instruction[],
  used: AstNode[],
  declarations: Map<number, AstNode>,
): Map<number, string[]> {
  const keyOf = ({ source, range }: Materials.SourceRange) =>
    `${source.id} ${range?.offset} ${range?.length}`;
  const called = new Map<string, string>();
  for (const node of used.flatMap(descendants)) {
    if (node.nodeType !== "FunctionCall") continue;
    const { referencedDeclaration } = node.expression as AstNode;
    const callee = declarations.get(referencedDeclaration as number);
    if (callee?.body) called.set(keyOf(rangeOf(node)), callee.name!);
  }
  const names = new Map<number, string[]>();
  instructions.forEach(({ operation, context }, index) => {
    if (operation?.mnemonic !== "JUMP" || !context?.code) return;
    const name = called.get(keyOf(context.code));
    const target = Number(instructions[index - 1].operation?.arguments?.[0]);
    if (name) names.set(target, [...(names.get(target) ?? []), name]);
  });
  return names;
}

function descendants(value: unknown): AstNode[] {
  if (!(value instanceof Object)) return [];
  const below = Object.values(value).flatMap(descendants);
  return "nodeType" in value ? [value as AstNode, ...below] : below;
}
