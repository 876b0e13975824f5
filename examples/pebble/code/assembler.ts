import type { Fn, Local, Span } from "../language/syntax.ts";
import { OPCODES } from "./opcodes.ts";

/** A function's part of the stack, bottom first. An item without a variable is a temporary. */
export type Stack = (Local | undefined)[];

/** What an instruction does to the function that it is in. */
export interface CallEvent {
  kind: "enter" | "leave" | "revert";
  fn: Fn;
}

/** An instruction, with all that the debug data needs to know about it. */
export interface Instruction {
  offset: number;
  mnemonic: string;
  /** What a PUSH pushes. */
  argument?: Label;
  /** The source that it was made from, if any. */
  span?: Span;
  /** The stack after it has run. */
  stack: Stack;
  event?: CallEvent;
}

/** A number that may be filled in after it was pushed, such as a jump's target. */
export interface Label {
  value: bigint;
}

/** A label whose value `Assembler.place` fills in later. */
export const newLabel = (): Label => ({ value: 0n });

export class Assembler {
  readonly instructions: Instruction[] = [];
  stack: Stack = [];
  size = 0;
  private span?: Span;

  /** Gives a span to the instructions that `write` emits. An inner span wins. */
  from(span: Span | undefined, write: () => void): void {
    const outer = this.span;
    this.span = span;
    write();
    this.span = outer;
  }

  /** Emits one instruction, and does to the model of the stack what it will do to the real one. */
  emit(mnemonic: string, more: Partial<Instruction> = {}): void {
    const [, takes, leaves] = OPCODES[mnemonic];
    const kept = this.stack.slice(0, this.stack.length - takes);
    this.stack = [...kept, ...Array<undefined>(leaves)];
    const { size: offset, span, stack } = this;
    this.instructions.push({ offset, mnemonic, span, stack, ...more });
    this.size += 1 + argumentSize(mnemonic);
  }

  /** Makes the top item a variable, as of the instruction that left it there. */
  declare(local: Local): void {
    this.stack = [...this.stack.slice(0, -1), local];
    this.instructions.at(-1)!.stack = this.stack;
  }

  /** Emits several instructions. A number or a label stands for a PUSH of it. */
  write(...items: (string | number | bigint | Label)[]): void {
    for (const item of items) {
      if (typeof item === "string") this.emit(item);
      else if (typeof item === "object") this.emit("PUSH2", { argument: item });
      else {
        const size = Math.ceil(item.toString(16).length / 2);
        this.emit(`PUSH${size}`, { argument: { value: BigInt(item) } });
      }
    }
  }

  /** Jumps arrive here with this stack, whatever the instruction above left. */
  place(label: Label, stack: Stack, event?: CallEvent): void {
    label.value = BigInt(this.size);
    this.stack = stack;
    this.emit("JUMPDEST", { event });
  }
}

/** How many bytes follow the opcode in the bytecode. */
const argumentSize = (mnemonic: string): number =>
  mnemonic.startsWith("PUSH") ? Number(mnemonic.slice(4)) : 0;

/** An instruction's argument as hex digits, as wide as it is in the bytecode. */
export function argumentOf({ mnemonic, argument }: Instruction): string {
  const digits = 2 * argumentSize(mnemonic);
  return argument?.value.toString(16).padStart(digits, "0") ?? "";
}

/** The bytecode of some instructions, as hex digits. */
export function hexOf(instructions: Instruction[]): string {
  return instructions
    .map((instruction) => {
      const [byte] = OPCODES[instruction.mnemonic];
      return byte.toString(16).padStart(2, "0") + argumentOf(instruction);
    })
    .join("");
}
