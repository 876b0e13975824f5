import type { Materials, Program } from "../../format/index.ts";
import { covers } from "../../programs/ranges.ts";
import type { AstNode } from "../standard-json.ts";
import { rangeOf } from "./ast.ts";
import { withoutCode } from "./constants.ts";

/** The statements of a block, in order. */
type Block = Materials.SourceRange[];

/**
 * solc arranges the stack for several statements at once, and each push has
 * the range of the statement that will use it. A breakpoint there would fire
 * before the statements above it had run. Takes the range off such a push.
 */
export function withoutEarlyRanges(
  instructions: Program.Instruction[],
  declarations: Map<number, AstNode>,
): Program.Instruction[] {
  const placeOf = placesIn([...declarations.values()].flatMap(blocksIn));
  const isEarly = (index: number): boolean => {
    const own = placeOf(instructions[index]);
    while (own.size > 0 && onlyArranges(instructions[index++])) {
      for (const [block, statement] of placeOf(instructions[index]))
        if (statement < (own.get(block) ?? 0)) return true;
    }
    return false;
  };
  return instructions.map((instruction, index) =>
    isEarly(index) ? withoutCode(instruction) : instruction,
  );
}

function onlyArranges(instruction?: Program.Instruction): boolean {
  return /^(PUSH|DUP|SWAP|EXCHANGE|POP)/.test(
    instruction?.operation?.mnemonic ?? "",
  );
}

/** For each block around an instruction's range, the number of its statement. */
function placesIn(
  blocks: Block[],
): (instruction?: Program.Instruction) => Map<Block, number> {
  const known = new Map<string, Map<Block, number>>();
  return (instruction) => {
    const code = instruction?.context?.code;
    const key = `${code?.source.id}:${code?.range?.offset}:${code?.range?.length}`;
    if (!known.has(key)) {
      const found = blocks.map(
        (block) =>
          [
            block,
            code ? block.findIndex((each) => covers(each, code)) : -1,
          ] as const,
      );
      known.set(key, new Map(found.filter(([, index]) => index >= 0)));
    }
    return known.get(key)!;
  };
}

/** The blocks of a function or modifier, with those of its assembly. */
function blocksIn({ body, returnParameters }: AstNode): Block[] {
  // Results are set to zero before the body runs, as if by a first statement.
  const blocks: Block[] =
    body && returnParameters
      ? [([returnParameters, body] as AstNode[]).map(rangeOf)]
      : [];
  const parts = new Set<unknown>([body]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const inner of Object.values(part)) parts.add(inner);
    const { statements } = part as { statements?: AstNode[] };
    if (statements && statements.length > 1)
      blocks.push(statements.map(rangeOf));
  }
  return blocks;
}
