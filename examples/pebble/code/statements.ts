import { PebbleError, type Statement } from "../language/syntax.ts";
import { newLabel, type Label } from "./assembler.ts";
import { call, evaluate, revert } from "./expressions.ts";
import {
  checkDistinct,
  findArray,
  itemSlot,
  narrow,
  popInto,
  store,
  type Scope,
} from "./variables.ts";

type Of<Kind> = Statement & { kind: Kind };

export function writeFunction(scope: Scope, entry: Label): void {
  const { code, fn, storage } = scope;
  checkDistinct([...storage, ...fn.parameters]);
  // Below the arguments lie the result, if there is one, and the return address.
  const stack = [...Array<undefined>(fn.returns ? 2 : 1), ...fn.parameters];
  code.from(fn.header, () => code.place(entry, stack, { kind: "enter", fn }));
  writeBlock(scope, fn.body);
  if (fn.body.at(-1)?.kind === "return") return;
  const brace = { start: fn.span.end - 1, end: fn.span.end };
  code.from(brace, () => leave(scope));
}

/** Pops the variables and jumps back. Each `return` has a copy of this. */
function leave({ code, fn }: Scope, hasValue = false): void {
  // A debugger arrives at a statement when its first instruction has run. If
  // that were a POP, a variable would be gone, so begin with one that does nothing.
  if (!hasValue) code.write("JUMPDEST");
  while (code.stack.some(Boolean)) code.write("POP");
  code.emit("JUMP", { event: { kind: "leave", fn } });
}

/** Writes each statement, inside a `from` with that statement's span. */
function writeBlock(scope: Scope, body: Statement[]): void {
  for (const node of body)
    scope.code.from(node.span, () => writeStatement(scope, node));
}

function writeStatement(scope: Scope, node: Statement): void {
  const { code } = scope;
  switch (node.kind) {
    case "let":
      checkDistinct([...scope.storage, ...code.stack, node.local]);
      evaluate(scope, node.value);
      narrow(code, node.local.type);
      return code.declare(node.local);
    case "assign":
      evaluate(scope, node.value);
      return store(scope, node);
    case "push":
      return writePush(scope, node);
    case "if":
    case "while":
      // Joins and clean-up stand for no source, so they get no span.
      return code.from(undefined, () => writeBranch(scope, node));
    case "return":
      return writeReturn(scope, node);
    case "revert":
      evaluate(scope, node.value);
      return revert(scope);
    case "do":
      return code.from(node.call.span, () => {
        if (call(scope, node.call).returns) code.write("POP");
      });
  }
}

function writePush(scope: Scope, node: Of<"assign" | "push">): void {
  const { code } = scope;
  const { slot, item } = findArray(scope.storage, node);
  evaluate(scope, node.value);
  narrow(code, item);
  code.write(slot, "SLOAD");
  itemSlot(code, slot);
  code.write("SSTORE", slot, "SLOAD", 1, "ADD", slot, "SSTORE");
}

function writeBranch(scope: Scope, node: Of<"if" | "while">): void {
  const { code } = scope;
  const [again, end, stack] = [newLabel(), newLabel(), code.stack];
  if (node.kind === "while") code.place(again, stack);
  evaluate(scope, node.condition);
  code.from(node.condition.span, () => code.write("ISZERO", end, "JUMPI"));
  writeBlock(scope, node.body);
  while (code.stack.length > stack.length) code.write("POP");
  if (node.kind === "while") code.write(again, "JUMP");
  code.place(end, stack);
}

function writeReturn(scope: Scope, { value, span }: Of<"return">): void {
  const { code, fn } = scope;
  const { stack } = code;
  if (!value !== !fn.returns)
    throw new PebbleError(
      `${fn.name} returns ${fn.returns ? "a" : "no"} value`,
      span,
    );
  if (value && fn.returns) {
    evaluate(scope, value);
    narrow(code, fn.returns);
    popInto(code, 0, { name: "the result", span });
  }
  leave(scope, value !== undefined);
  // Statements below this one are written as if it had not been there.
  code.stack = stack;
}
