import {
  PebbleError,
  type Call,
  type Expression,
  type Fn,
  type Sign,
} from "../language/syntax.ts";
import { newLabel, type Assembler, type Label } from "./assembler.ts";
import { findArray, itemSlot, load, narrow, type Scope } from "./variables.ts";

/** The right operand is on top, and the EVM wants the left one there. */
const OPERATIONS: Record<Sign, string[]> = {
  "==": ["EQ"],
  "<": ["GT"],
  ">": ["LT"],
  "+": ["ADD"],
  "-": ["SWAP1", "SUB"],
  "*": ["MUL"],
  "/": ["SWAP1", "DIV"],
  "%": ["SWAP1", "MOD"],
};

/** Writes code that leaves an expression's value on the stack. */
export function evaluate(scope: Scope, node: Expression): void {
  const { code, storage } = scope;
  code.from(node.span, () => {
    switch (node.kind) {
      case "number":
        return code.write(node.value);
      case "name":
        return load(scope, node);
      case "length":
        return code.write(findArray(storage, node).slot, "SLOAD");
      case "item":
        evaluate(scope, node.index);
        return loadItem(scope, findArray(storage, node).slot);
      case "binary":
        evaluate(scope, node.left);
        evaluate(scope, node.right);
        return code.write(...OPERATIONS[node.sign]);
      case "call":
        if (call(scope, node).returns) return;
        throw new PebbleError(`${node.name} returns no value`, node.span);
    }
  });
}

/**
 * Replaces the index on top of the stack with the item. An index past the end
 * reverts with 0.
 */
function loadItem(scope: Scope, slot: number): void {
  const { code } = scope;
  const [within, stack] = [newLabel(), code.stack];
  code.write("DUP1", slot, "SLOAD", "GT", within, "JUMPI", 0);
  revert(scope);
  code.place(within, stack);
  itemSlot(code, slot);
  code.write("SLOAD");
}

/** Reverts with the top item as the data. */
export function revert({ code, fn }: Scope): void {
  code.write(0, "MSTORE", 32, 0);
  code.emit("REVERT", { event: { kind: "revert", fn } });
}

/** Writes a call with `jumpTo`, and gives the function that it calls. */
export function call(scope: Scope, { name, values, span }: Call): Fn {
  const callee = scope.functions.find(({ fn }) => fn.name === name);
  if (!callee) throw new PebbleError(`there is no function ${name}`, span);
  const { length } = callee.fn.parameters;
  if (values.length !== length)
    throw new PebbleError(
      `wrong number of arguments: ${name} takes ${length}`,
      span,
    );
  jumpTo(scope.code, callee, (index) => evaluate(scope, values[index]));
  return callee.fn;
}

/** A caller pushes room for the result, the address to come back to, and the arguments. */
export function jumpTo(
  code: Assembler,
  { fn, entry }: { fn: Fn; entry: Label },
  pushArgument: (index: number) => void,
): void {
  if (fn.returns) code.write(0);
  const [back, stack] = [newLabel(), code.stack];
  code.write(back);
  fn.parameters.forEach(({ type }, index) => {
    pushArgument(index);
    narrow(code, type);
  });
  code.write(entry, "JUMP");
  code.place(back, stack);
}
