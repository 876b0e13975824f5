import type { Pointer, Program } from "../format/index.ts";
import type { Facts } from "./facts.ts";

/** A pointer of an `invoke`, `return` or `revert`. */
export interface Operand {
  of: "invoke" | "return" | "revert";
  /** Its field, such as `arguments`, `target` or `data`. */
  name: string;
  pointer: Pointer;
  /** The step whose state the pointer describes. */
  observedAt: number;
}

/** The operands in the context of an instruction, given the steps before and after it. */
export function operandsOf(
  facts: Facts,
  before: number,
  after: number,
): Operand[] {
  return [
    // A message or creation consumes its operands: they are gone afterwards.
    ...facts.invokes.flatMap(({ mark }) =>
      fieldsOf("invoke", mark, "jump" in mark ? after : before),
    ),
    ...facts.returns.flatMap(({ mark }) => fieldsOf("return", mark, after)),
    ...facts.reverts.flatMap(({ mark }) => fieldsOf("revert", mark, after)),
  ];
}

export function fieldsOf(
  of: Operand["of"],
  mark: Program.Invoke | Program.Return | Program.Revert,
  observedAt: number,
): Operand[] {
  return Object.entries(mark).flatMap(([name, field]) =>
    name !== "type" && field?.pointer
      ? [{ of, name, pointer: field.pointer, observedAt }]
      : [],
  );
}
