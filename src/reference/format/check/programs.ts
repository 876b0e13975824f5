import { shown } from "../wording.ts";
import { checkContext, type Fact } from "./contexts.ts";
import { checkExact, checkQuantity } from "./numbers.ts";
import { dataSize } from "./opcodes.ts";
import { checkOperation, opcodeOf } from "./operations.ts";
import type { Part } from "./part.ts";
import type { Coverage } from "./report.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkStamp } from "./stamps.ts";

export const noCoverage = (): Coverage => ({
  programs: 0,
  instructions: 0,
  withSourceRange: 0,
  withVariables: 0,
  withCalls: 0,
});

/** Checks a program, and adds what it covers to `coverage`. */
export function checkProgram(
  program: Part,
  setting: Setting,
  coverage: Coverage,
  bytecode?: string,
): void {
  checkStamp(program.get("ethdebug"), setting);
  checkCompilationId(program.get("compilation")?.get("id"), setting);
  checkSourceRange(program.get("contract")?.get("definition"), setting);
  checkContext(program.get("context"), setting);
  coverage.programs++;

  let previous: Placed | undefined;
  for (const instruction of program.items("instructions")) {
    const { offset, facts } = checkInstruction(instruction, setting, bytecode);
    coverage.instructions++;
    for (const fact of facts) coverage[fact]++;
    if (bytecode === undefined) setting.wanted.add("bytecode");
    if (offset === undefined) continue;
    const current = { instruction, offset };
    if (previous) checkOrder(previous, current);
    previous = current;
  }
}

export function checkInstruction(
  instruction: Part,
  setting: Setting,
  bytecode?: string,
): { offset?: number; facts: Set<Fact> } {
  const offset = checkQuantity(instruction.get("offset"));
  checkOperation(instruction, offset, bytecode);
  return { offset, facts: checkContext(instruction.get("context"), setting) };
}

export function checkCompilationId(
  id: Part | undefined,
  { compilationId }: Setting,
): void {
  if (
    !id ||
    compilationId === undefined ||
    id.value === compilationId ||
    !checkExact(id)
  )
    return;
  id.report(
    "unknown-compilation",
    `this names the compilation ${shown(id.value)}, but the one given is ${shown(compilationId)}`,
  );
}

interface Placed {
  instruction: Part;
  offset: number;
}

/** Gaps are allowed: a program need not list every instruction. */
function checkOrder(previous: Placed, { instruction, offset }: Placed): void {
  const size = dataSize(opcodeOf(previous.instruction));
  if (offset > previous.offset + size) return;
  const message =
    offset > previous.offset
      ? `offset ${offset} is inside the data of the PUSH${size} at ${previous.offset}`
      : `offset ${offset} is not past the one before it, ${previous.offset}`;
  instruction.get("offset")!.report("offset-order", message);
}
