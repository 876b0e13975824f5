import type { Program } from "../../format/index.ts";
import { withoutCode } from "./constants.ts";
import type { JumpMark } from "./source-map.ts";
import type { StatementOf } from "./statements.ts";

/** How many operands each takes, of the operations that solc computes constants with. */
const OPERANDS: Record<string, number> = { NOT: 1, SHL: 2, SUB: 2 };

/**
 * Between statements solc arranges the stack and joins branches, and those
 * instructions have the range of any statement nearby: a loop's increment
 * before its body, or an `if` after it. Such an instruction keeps its range
 * only if it leads to work of the same statement, or if its statement needs
 * no other instructions, as `break` does not.
 */
export function withoutHousekeeping(
  instructions: Program.Instruction[],
  marks: JumpMark[],
  statementOf: StatementOf,
): Program.Instruction[] {
  const works = findWork(instructions, marks);
  const statements = instructions.map(statementOf);
  const working = new Set(statements.filter((_, index) => works[index]));
  const leadsToWork = (index: number): boolean => {
    for (let next = index; next < instructions.length; next++) {
      if (works[next] && statements[next])
        return statements[next] === statements[index];
      if (/^JUMPI?$/.test(mnemonicOf(instructions[next]))) break;
    }
    return false;
  };
  return instructions.map((instruction, index) => {
    const statement = statements[index];
    if (!statement || works[index]) return instruction;
    const returnsHere =
      marks[index - 1] === "i" && statements[index - 1] === statement;
    const idle =
      !working.has(statement) && !/^(If|For|While)/.test(statement.nodeType);
    return returnsHere || idle || leadsToWork(index)
      ? instruction
      : withoutCode(instruction);
  });
}

/** Whether each instruction does more than move values, make a constant or join branches. */
function findWork(
  instructions: Program.Instruction[],
  marks: JumpMark[],
): boolean[] {
  let constants = 0;
  return instructions.map((instruction, index) => {
    const mnemonic = mnemonicOf(instruction);
    const operands = mnemonic.startsWith("PUSH") ? 0 : OPERANDS[mnemonic];
    constants = operands <= constants ? constants - operands + 1 : 0;
    if (constants > 0) return false;
    if (mnemonic === "JUMP") return marks[index] === "i";
    return !/^(DUP|SWAP|EXCHANGE|POP|JUMPDEST)/.test(mnemonic);
  });
}

export function mnemonicOf(instruction?: Program.Instruction): string {
  return instruction?.operation?.mnemonic ?? "";
}
