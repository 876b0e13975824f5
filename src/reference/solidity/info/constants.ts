import type { Materials, Program } from "../../format/index.ts";
import { sameRange } from "../../programs/ranges.ts";
import { STACK_EFFECTS } from "./stack-effects.ts";

const ARITHMETIC = new Set(["NOT", "SHL", "SUB", "ADD", "MUL", "EXP"]);

/**
 * solc computes a long constant where that is shorter than pushing it, and
 * gives every copy of the computation the range of one of them. So the mask
 * in a storage write can point at a `type(uint).max` in another function.
 * Takes the range off each run of instructions that only computes a constant.
 */
export function withoutStrayRanges(
  instructions: Program.Instruction[],
): Program.Instruction[] {
  return runsOf(instructions).flatMap((run) =>
    computesConstant(run) ? run.map(withoutCode) : run,
  );
}

export function withCode(
  instruction: Program.Instruction,
  code: Materials.SourceRange,
): Program.Instruction {
  return { ...instruction, context: { ...instruction.context, code } };
}

export function withoutCode(
  instruction: Program.Instruction,
): Program.Instruction {
  const context = { ...instruction.context };
  delete context.code;
  return { ...instruction, context };
}

/** Splits instructions where their range changes. */
function runsOf(instructions: Program.Instruction[]): Program.Instruction[][] {
  const runs: Program.Instruction[][] = [];
  instructions.forEach((instruction, index) => {
    const [before, code] = [
      instructions[index - 1]?.context?.code,
      instruction.context?.code,
    ];
    if (before && code && sameRange(before, code))
      runs.at(-1)!.push(instruction);
    else runs.push([instruction]);
  });
  return runs;
}

function computesConstant(run: Program.Instruction[]): boolean {
  let height = 0;
  for (const { operation: { mnemonic = "" } = {} } of run) {
    if (ARITHMETIC.has(mnemonic)) height -= STACK_EFFECTS.get(mnemonic)!.takes;
    else if (!mnemonic.startsWith("PUSH")) return false;
    if (height++ < 0) return false;
  }
  return height === 1 && run.length > 1;
}
