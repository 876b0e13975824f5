import type { Program } from "../../format/index.ts";
import type { JumpMark } from "./source-map.ts";
import { HALTS, STACK_EFFECTS } from "./stack-effects.ts";

/** A function of the bytecode. Instructions are given by their index. */
export interface Routine {
  entry: number;
  /** Every instruction that it can run itself. The optimizer makes routines share some. */
  body: Set<number>;
  /** Its jumps back to a caller. */
  exits: Set<number>;
  /** What a call does to the stack, return address included. Unset if it never returns. */
  effect?: { takes: number; puts: number };
}

export interface Routines {
  /** The first is the code outside all functions. */
  all: Routine[];
  /** The jump destinations that can be reached other than by a call. */
  reached: Set<number>;
}

/**
 * One way through a routine. A stack item is a jump destination's index, or
 * -n for the item that was nth from the top on entry, or else unknown.
 */
interface Path {
  routine: Routine;
  index: number;
  stack: (number | undefined)[];
}

/** More items than a function can be given: the EVM reaches only 17 deep. */
const GIVEN = Array.from({ length: 48 }, (_, index) => index - 48);
/** Paths differ only in the destinations on their stacks, so few reach any one place. */
const PATHS_PER_INSTRUCTION = 8;

/**
 * Finds which functions each instruction belongs to, by following every jump
 * from the start. Undefined if some jump cannot be followed.
 */
export function findRoutines(
  instructions: Program.Instruction[],
  marks: JumpMark[],
): Routines | undefined {
  return new Explorer(instructions, marks).explore();
}

class Explorer {
  private readonly routines = new Map<number, Routine>();
  private readonly reached = new Set<number>();
  /** From offset to index. */
  private readonly destinations = new Map<number, number>();
  private readonly paths: Path[] = [];
  private readonly seen = new Set<string>();
  /** Calls of a routine that is not yet known to return. */
  private readonly waiting = new Map<Routine, Path[]>();

  constructor(
    private readonly instructions: Program.Instruction[],
    private readonly marks: JumpMark[],
  ) {
    instructions.forEach(({ offset, operation }, index) => {
      if (operation?.mnemonic === "JUMPDEST")
        this.destinations.set(Number(offset), index);
    });
  }

  explore(): Routines | undefined {
    this.routineAt(0);
    for (let path; (path = this.paths.pop());) {
      if (this.seen.size > PATHS_PER_INSTRUCTION * this.instructions.length)
        return undefined;
      if (!this.follow(path)) return undefined;
    }
    return { all: [...this.routines.values()], reached: this.reached };
  }

  /** Runs a path to the end of its block, and queues the paths that go on from there. */
  private follow({ routine, index: first, stack }: Path): boolean {
    for (let index = first; index < this.instructions.length; index++) {
      const { mnemonic = "", arguments: [value] = [] } =
        this.instructions[index].operation ?? {};
      if (mnemonic === "JUMPDEST" && index > first)
        return this.goTo({ routine, index, stack });
      routine.body.add(index);
      if (HALTS.has(mnemonic)) break;
      if (mnemonic === "JUMP") return this.jump({ routine, index, stack });
      if (mnemonic === "JUMPI") {
        const [, target] = stack.splice(-2);
        if (target === undefined || target < 0) return false;
        this.goTo({ routine, index: target, stack: [...stack] });
      } else if (mnemonic.startsWith("PUSH"))
        stack.push(this.destinations.get(Number(value)));
      else if (!shuffle(stack, mnemonic)) return false;
    }
    return true;
  }

  private jump(path: Path): boolean {
    const { routine, index, stack } = path;
    const target = stack.pop();
    if (target === undefined || target < 0 !== (this.marks[index] === "o"))
      return false;
    if (this.marks[index] === "-")
      return this.goTo({ routine, index: target, stack });
    if (this.marks[index] === "i")
      return this.resume(path, this.routineAt(target));

    routine.exits.add(index);
    routine.effect = {
      takes: -target,
      puts: stack.length - GIVEN.length - target,
    };
    const callers = this.waiting.get(routine)!.splice(0);
    return callers.every((caller) => this.resume(caller, routine));
  }

  /** Goes on after a call, at the return address that lies under its arguments. */
  private resume(path: Path, callee: Routine): boolean {
    if (!callee.effect) return this.waiting.get(callee)!.push(path) > 0;
    const [index] = path.stack.splice(-callee.effect.takes);
    if (index === undefined || index < 0) return false;
    path.stack.push(...Array<undefined>(callee.effect.puts));
    return this.goTo({ ...path, index });
  }

  private goTo(path: Path): true {
    const key = `${path.routine.entry} ${path.index} ${path.stack.join()}`;
    if (!this.seen.has(key)) this.paths.push(path);
    this.seen.add(key);
    this.reached.add(path.index);
    return true;
  }

  private routineAt(entry: number): Routine {
    let routine = this.routines.get(entry);
    if (!routine) {
      routine = { entry, body: new Set(), exits: new Set() };
      this.routines.set(entry, routine);
      this.waiting.set(routine, []);
      this.paths.push({ routine, index: entry, stack: [...GIVEN] });
    }
    return routine;
  }
}

/** Applies an instruction that neither pushes a constant nor jumps. False if it is unknown. */
function shuffle(stack: Path["stack"], mnemonic: string): boolean {
  const top = stack.length - 1;
  if (mnemonic.startsWith("DUP")) {
    stack.push(stack.at(-Number(mnemonic.slice(3))));
  } else if (mnemonic.startsWith("SWAP")) {
    const other = top - Number(mnemonic.slice(4));
    [stack[top], stack[other]] = [stack[other], stack[top]];
  } else {
    const effect = STACK_EFFECTS.get(mnemonic);
    if (!effect) return false;
    stack.splice(
      stack.length - effect.takes,
      effect.takes,
      ...Array<undefined>(effect.puts),
    );
  }
  return true;
}
