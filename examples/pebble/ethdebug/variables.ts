import type { Pointer, Program } from "ethdebug-handbook/format";
import type { Stack } from "../code/assembler.ts";
import type { Declaration } from "../language/syntax.ts";
import { stackPointer, storagePointer } from "./pointers.ts";
import type { Unit } from "./unit.ts";

/** Every variable that exists while the stack is like this. */
export function variablesContext(stack: Stack, unit: Unit): Program.Context {
  const describe = ({ name, span, type }: Declaration, pointer: Pointer) => ({
    identifier: name,
    declaration: unit.rangeOf(span),
    type: unit.types.of(type),
    pointer,
  });
  const locals = stack.filter((item) => item !== undefined);
  const variables = [
    ...unit.storage.map((stored) => describe(stored, storagePointer(stored))),
    ...locals.map((local) => describe(local, stackPointer(local, stack))),
  ];
  // An empty list is invalid.
  return variables.length > 0 ? { variables } : {};
}
