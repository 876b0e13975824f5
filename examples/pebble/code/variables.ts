import {
  PebbleError,
  type Fn,
  type Scalar,
  type Span,
} from "../language/syntax.ts";
import type { Assembler, Label } from "./assembler.ts";
import type { Stored } from "./layout.ts";

/** What the code of one function is written with. */
export interface Scope {
  code: Assembler;
  storage: Stored[];
  functions: { fn: Fn; entry: Label }[];
  fn: Fn;
}

type Variables = Pick<Scope, "code" | "storage">;

interface Use {
  name: string;
  span: Span;
}

/** Pushes a variable's value. */
export function load({ code, storage }: Variables, use: Use): void {
  const index = code.stack.findIndex((local) => local?.name === use.name);
  if (index >= 0)
    return code.write(`DUP${reach(code.stack.length - index, use)}`);
  const { slot, shift, size } = findScalar(storage, use);
  code.write(slot, "SLOAD", 8 * shift, "SHR", maskOf(size), "AND");
}

/** Pops a value into a variable. */
export function store({ code, storage }: Variables, use: Use): void {
  const index = code.stack.findIndex((local) => local?.name === use.name);
  if (index >= 0) {
    narrow(code, code.stack[index]!.type);
    return popInto(code, index, use);
  }
  const { slot, shift, size, type } = findScalar(storage, use);
  const field = maskOf(size) << BigInt(8 * shift);
  narrow(code, type);
  code.write(8 * shift, "SHL", slot, "SLOAD", field, "NOT", "AND", "OR");
  code.write(slot, "SSTORE");
}

/** Pops a value into the item at an index of the stack. */
export function popInto(code: Assembler, index: number, use: Use): void {
  code.write(`SWAP${reach(code.stack.length - 1 - index, use)}`, "POP");
}

/** Truncates the top item to a type. Arithmetic itself is on whole words. */
export function narrow(code: Assembler, { kind, bytes }: Scalar): void {
  if (kind === "bool") code.write("ISZERO", "ISZERO");
  else if (bytes < 32) code.write(maskOf(bytes), "AND");
}

/** Turns the index on top of the stack into the slot of an array's item. */
export function itemSlot(code: Assembler, slot: number): void {
  code.write(slot, 0, "MSTORE", 32, 0, "KECCAK256", "ADD");
}

/** The slot and the item type of the storage array with this name. */
export function findArray(
  storage: Stored[],
  { name, span }: Use,
): { slot: number; item: Scalar } {
  const found = storage.find((each) => each.name === name);
  if (found?.type.kind !== "array")
    throw new PebbleError(`there is no array ${name}`, span);
  return { slot: found.slot, item: found.type.item };
}

function findScalar(
  storage: Stored[],
  { name, span }: Use,
): Stored & { type: Scalar } {
  const found = storage.find((each) => each.name === name);
  if (!found) throw new PebbleError(`there is no variable ${name}`, span);
  if (found.type.kind === "array")
    throw new PebbleError(`${name} is an array, not a single value`, span);
  return { ...found, type: found.type };
}

/** Pebble has no shadowing: a name means one thing wherever it is in scope. */
export function checkDistinct(declarations: (Use | undefined)[]): void {
  const seen = new Set<string>();
  for (const { name, span } of declarations.filter((each) => !!each)) {
    if (seen.has(name))
      throw new PebbleError(`${name} is already declared`, span);
    seen.add(name);
  }
}

function reach(depth: number, { name, span }: Use): number {
  if (depth <= 16) return depth;
  throw new PebbleError(`${name} is more than 16 items down the stack`, span);
}

const maskOf = (bytes: number): bigint => (1n << BigInt(8 * bytes)) - 1n;
