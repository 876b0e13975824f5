import { isLasting } from "../lasting.ts";
import { partsOf } from "../pointer-parts.ts";
import type { Program } from "../types/index.ts";
import { code, shown } from "../wording.ts";
import { CallRules } from "./calls.ts";
import { checkContext, contextsIn, type Fact } from "./contexts.ts";
import { checkIgnored, fieldsOf } from "./ignored.ts";
import { checkExact, checkQuantity } from "./numbers.ts";
import { dataSize, MNEMONICS } from "./opcodes.ts";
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
  const contract = program.get("contract");
  checkIgnored(contract, fieldsOf("program contract"), "a contract", setting);
  checkSourceRange(contract?.get("definition"), setting);
  const names = new Set<string>();
  checkContext(program.get("context"), setting, names);
  const lasting = hasLastingVariables(program.get("context"), setting);
  coverage.programs++;

  const calls = new CallRules();
  let previous: Placed | undefined;
  for (const instruction of program.items("instructions")) {
    const { offset, facts } = checkInstruction(
      instruction,
      setting,
      bytecode,
      names,
    );
    coverage.instructions++;
    if (lasting) facts.add("withVariables");
    for (const fact of facts) coverage[fact]++;
    if (bytecode === undefined) setting.wanted.add("bytecode");
    if (offset === undefined) continue;
    const current = { instruction, offset };
    const gap = previous ? checkOrder(previous, current) : 0;
    calls.visit(instruction, facts.has("withCalls"), gap === 0);
    previous = current;
  }
  calls.checkActivations();
}

/** By our ruling, such variables of a program's own context hold at every instruction. */
function hasLastingVariables(
  context: Part | undefined,
  { templates }: Setting,
): boolean {
  const named = (name: string) => templates.given?.get(name)?.value;
  for (const each of contextsIn(context, ["gather"])) {
    for (const variable of each.items("variables")) {
      const parts = partsOf(variable.get("pointer")?.value, named);
      if (isLasting(templates.metered(parts))) return true;
    }
  }
  return false;
}

/** Where a compiler's output has a program, and so which code it describes. */
export interface OutputPlace {
  name: string;
  environment: Program["environment"];
}

export function checkEnvironment(program: Part, place: OutputPlace): void {
  const part = program.get("environment");
  const other = place.environment === "call" ? "create" : "call";
  if (part?.value !== other) return;
  part.report(
    "wrong-environment",
    `a program in ${code(place.name)} has the environment ${shown(place.environment)}, not ${shown(other)}`,
  );
}

export function checkInstruction(
  instruction: Part,
  setting: Setting,
  bytecode?: string,
  names?: Set<string>,
): { offset?: number; facts: Set<Fact> } {
  const offset = checkQuantity(instruction.get("offset"));
  checkOperation(instruction, offset, bytecode);
  checkIgnored(
    instruction.get("operation"),
    fieldsOf("program/instruction operation"),
    "an operation",
    setting,
  );
  return {
    offset,
    facts: checkContext(instruction.get("context"), setting, names),
  };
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

/** Gives the bytes left out between the two: a program need not list every instruction. */
function checkOrder(previous: Placed, { instruction, offset }: Placed): number {
  const opcode = opcodeOf(previous.instruction);
  const size = dataSize(opcode);
  const gap = offset - (previous.offset + size + 1);
  if (gap >= 0) return gap;
  const message =
    offset > previous.offset
      ? `offset ${offset} is inside the data of the ${MNEMONICS.get(opcode!)} at ${previous.offset}`
      : `offset ${offset} is not past the one before it, ${previous.offset}`;
  instruction.get("offset")!.report("offset-order", message);
  return 0;
}
