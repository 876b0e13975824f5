import { contextsIn } from "../check/contexts.ts";
import type { Document } from "../check/documents.ts";
import type { Part } from "../check/part.ts";
import type { PointerPart } from "./dollar-to-tilde.ts";

/** A stretch of a document that is written in the language of pointers. */
export type PointerRoot = [form: PointerPart, root: Part];

/** Finds the pointers and templates in a document. Anything else may use `$` as it likes. */
export function pointersIn({ schema, root }: Document): Iterable<PointerRoot> {
  if (schema.startsWith("info")) return inInfo(root);
  if (schema === "program") return inProgram(root);
  if (schema === "program/instruction") return inContext(root.get("context"));
  if (schema.startsWith("program/context")) return inContext(root);
  if (schema === "pointer/expression") return [["expression", root]];
  if (schema === "pointer/template") return [["template", root]];
  return schema.startsWith("pointer") ? [["pointer", root]] : [];
}

function* inInfo(info: Part): Generator<PointerRoot> {
  for (const template of info.get("pointers")?.fields() ?? [])
    yield ["template", template];
  for (const program of info.items("programs")) yield* inProgram(program);
}

function* inProgram(program: Part): Generator<PointerRoot> {
  yield* inContext(program.get("context"));
  for (const instruction of program.items("instructions"))
    yield* inContext(instruction.get("context"));
}

function* inContext(outermost: Part | undefined): Generator<PointerRoot> {
  for (const context of contextsIn(outermost)) {
    yield* heldBy(context.items("variables"));
    for (const key of ["invoke", "return", "revert"]) {
      const operands = context.get(key)?.fields() ?? [];
      yield* heldBy(operands.filter(({ key }) => key !== "type"));
    }
  }
}

/** Variables and the operands of calls each have a `pointer`. */
function* heldBy(holders: Iterable<Part>): Generator<PointerRoot> {
  for (const holder of holders) {
    const pointer = holder.get("pointer");
    if (pointer) yield ["pointer", pointer];
  }
}
