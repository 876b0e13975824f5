import type { Program } from "ethdebug-handbook/format";
import type { CallEvent, Stack } from "../code/assembler.ts";
import type { Fn } from "../language/syntax.ts";
import { stackPointer } from "./pointers.ts";
import type { Unit } from "./unit.ts";

export function callContext(
  { kind, fn }: CallEvent,
  stack: Stack,
  unit: Unit,
): Program.Context {
  const identity = {
    identifier: fn.name,
    declaration: unit.rangeOf(fn.span),
    type: unit.types.ofFunction(fn),
  };
  switch (kind) {
    case "enter":
      return { invoke: { ...identity, jump: true, ...argumentsOf(fn, stack) } };
    case "leave":
      return { return: { ...identity, ...(fn.returns && { data: RESULT }) } };
    case "revert":
      return { revert: { ...identity, reason: REASON } };
  }
}

/** The JUMP has taken the return address, which leaves the result on top. */
const RESULT: Program.Operand = { pointer: { location: "stack", slot: 0 } };

/** The REVERT has taken its operands, but the word is still in memory. */
const REASON: Program.Operand = {
  pointer: { location: "memory", offset: 0, length: 32 },
};

function argumentsOf(
  { parameters }: Fn,
  stack: Stack,
): { arguments?: Program.Operand } {
  const group = parameters.map((local) => stackPointer(local, stack));
  // An empty group is invalid.
  return group.length > 0 ? { arguments: { pointer: { group } } } : {};
}
