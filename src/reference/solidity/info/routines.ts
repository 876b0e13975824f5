import type { Program } from "../../format/index.ts";
import type { JumpMark } from "./source-map.ts";
import { HALTS, STACK_EFFECTS, stackMoveOf } from "./stack-effects.ts";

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
  /** The destinations that some path reaches without a call, and the jumps that it takes without returning. */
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

/** More items than a function can be given: solc reaches only 17 deep. */
const GIVEN = Array.from({ length: 48 }, (_, index) => index - 48);
/** Paths differ only in the destinations on their stacks, so few reach any one place. */
const PATHS_PER_INSTRUCTION = 8;

/**
 * Finds which functions each instruction belongs to, by following every jump
 * from the start. `entries` are the offsets at which functions are known to
 * begin. Undefined if some jump cannot be followed.
 */
export function findRoutines(
  instructions: Program.Instruction[],
  marks: JumpMark[],
  entries: ReadonlySet<unknown>,
): Routines | undefined {
  return new Explorer(instructions, marks, entries).explore();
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
    private readonly entries: ReadonlySet<unknown>,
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
        return this.fallInto({ routine, index, stack });
      routine.body.add(index);
      if (HALTS.has(mnemonic)) break;
      if (mnemonic === "JUMP") return this.jump({ routine, index, stack });
      if (mnemonic === "JUMPI") {
        const [, target] = stack.splice(-2);
        if (target === undefined || target < 0) return false;
        this.goTo({ routine, index: target, stack: [...stack] });
      } else if (mnemonic.startsWith("PUSH"))
        stack.push(this.destinations.get(Number(value)));
      else if (!shuffle(stack, mnemonic, Number(value))) return false;
    }
    return true;
  }

  /** The optimizer drops the jump of a call when the callee comes next. */
  private fallInto(path: Path): boolean {
    const { offset } = this.instructions[path.index];
    return this.entries.has(Number(offset))
      ? this.resume(path, this.routineAt(path.index))
      : this.goTo(path);
  }

  /**
   * A return is known by its target, which was on the stack at entry. The `o`
   * mark cannot tell: the optimizer merges jumps whatever their marks.
   */
  private jump(path: Path): boolean {
    const target = path.stack.pop();
    if (target === undefined) return false;
    if (target < 0) return this.exit(path, -target);
    this.reached.add(path.index);
    return this.marks[path.index] === "i"
      ? this.resume(path, this.routineAt(target))
      : this.goTo({ ...path, index: target });
  }

  /** A return shows what a call does to the stack, so the callers can go on. */
  private exit({ routine, index, stack }: Path, takes: number): boolean {
    routine.exits.add(index);
    routine.effect = { takes, puts: stack.length - GIVEN.length + takes };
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
function shuffle(
  stack: Path["stack"],
  mnemonic: string,
  immediate: number,
): boolean {
  const top = stack.length - 1;
  const move = stackMoveOf(mnemonic, immediate);
  if (move && "copies" in move) {
    stack.push(stack[top - move.copies]);
  } else if (move) {
    const [one, other] = move.swaps.map((depth) => top - depth);
    [stack[one], stack[other]] = [stack[other], stack[one]];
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
