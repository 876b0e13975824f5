// What can be recovered of an output that solc was not asked for.
import type { Program } from "../../format/index.ts";
import type { AstNode, BytecodeOutput } from "../standard-json.ts";
import { withSwallowed } from "./missing-instructions.ts";
import { jumpMarks } from "./source-map.ts";

/** No signature has this many words, so no argument is given a place. */
const UNKNOWN_SLOTS = { parameterSlots: -1, returnSlots: -1 };

/** A function begins where a jump flagged `i` lands on the range of a whole definition. */
export function entryPointsOf(
  listed: Program.Instruction[],
  sourceMap: string,
  declarations: Map<number, AstNode>,
): BytecodeOutput["functionDebugData"] {
  const instructions = withSwallowed(listed);
  const definitions = new Map(
    [...declarations.values()]
      .filter(({ body }) => body)
      .map((node) => [node.src, node]),
  );
  const byOffset = new Map(instructions.map((i) => [Number(i.offset), i]));
  const entries = jumpMarks(sourceMap).flatMap((mark, index) => {
    if (mark !== "i") return [];
    const entryPoint = Number(
      instructions[index - 1]?.operation?.arguments?.[0],
    );
    const node = definitions.get(srcOf(byOffset.get(entryPoint)));
    if (!node) return [];
    const data = { entryPoint, id: node.id, ...UNKNOWN_SLOTS };
    return [[`fun_${node.name}_${entryPoint}`, data] as const];
  });
  return Object.fromEntries(entries);
}

/** An instruction's range, as the AST spells it. */
function srcOf(instruction?: Program.Instruction): string {
  const { source, range } = instruction?.context?.code ?? {};
  return [range?.offset ?? 0, range?.length ?? 0, source?.id ?? 0].join(":");
}

/** A contract with nothing in it. Its first instruction has the contract's range. */
export function contractNode(
  name: string,
  { instructions }: Program,
  id: number,
): AstNode {
  return {
    id,
    nodeType: "ContractDefinition",
    name,
    src: srcOf(instructions.find(({ context }) => context?.code)),
    nodes: [],
    linearizedBaseContracts: [id],
  };
}

/** Unlinked code has a placeholder at each library's address. */
export function linkHoles(object: string): BytecodeOutput["linkReferences"] {
  const spans = [...object.matchAll(/__\$\w{34}\$__/g)].map(({ index }) => ({
    start: index / 2,
    length: 20,
  }));
  return { "": { "": spans } };
}

/** solc pushes 32 zero bytes only to leave room for an immutable, but it does not say which. */
export function immutableHoles(
  instructions: Program.Instruction[],
): BytecodeOutput["immutableReferences"] {
  const spans = instructions
    .filter(({ operation }) => operation?.mnemonic === "PUSH32")
    .filter(({ operation }) => Number(operation!.arguments?.[0] ?? 0) === 0)
    .map(({ offset }) => ({ start: Number(offset) + 1, length: 32 }));
  return { "": spans };
}
