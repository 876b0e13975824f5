import type { Program } from "ethdebug-handbook/format";
import { argumentOf, type Instruction } from "../code/assembler.ts";
import { callContext } from "./calls.ts";
import type { Unit } from "./unit.ts";
import { variablesContext } from "./variables.ts";

export function programOf(
  environment: Program["environment"],
  instructions: Instruction[],
  unit: Unit,
): Program {
  const { name, span } = unit.contract;
  return {
    contract: { name, definition: unit.rangeOf(span) },
    environment,
    // Before the first instruction the stack is empty, but storage is there.
    context: variablesContext([], unit),
    instructions: instructions.map((each) => instructionOf(each, unit)),
  };
}

function instructionOf(
  instruction: Instruction,
  unit: Unit,
): Program.Instruction {
  const { offset, mnemonic, span, stack, event } = instruction;
  const digits = argumentOf(instruction);
  return {
    offset,
    operation: { mnemonic, ...(digits && { arguments: [`0x${digits}`] }) },
    context: {
      ...(span && { code: unit.rangeOf(span) }),
      ...(event && callContext(event, stack, unit)),
      ...variablesContext(stack, unit),
    },
  };
}
