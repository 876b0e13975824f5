import type { Program } from "../../format/index.ts";
import { mnemonicOf } from "./housekeeping.ts";
import { HALTS } from "./stack-effects.ts";

/** For each jump whose destination is pushed just before it, that destination's index. */
export function jumpTargets(
  instructions: Program.Instruction[],
): Map<number, number> {
  const indexes = new Map(
    instructions.map(({ offset }, index) => [Number(offset), index]),
  );
  const targets = new Map<number, number>();
  instructions.forEach((instruction, index) => {
    if (!/^JUMPI?$/.test(mnemonicOf(instruction))) return;
    const [pushed] = instructions[index - 1]?.operation?.arguments ?? [];
    const target = indexes.get(Number(pushed));
    if (target !== undefined) targets.set(index, target);
  });
  return targets;
}

/** Whether the instruction after this one can run next. */
export function fallsThrough(instruction: Program.Instruction): boolean {
  const mnemonic = mnemonicOf(instruction);
  return mnemonic !== "JUMP" && !HALTS.has(mnemonic);
}

/** What can be reached from `entry`, each before all that it leads to, loops aside. */
export function reversePostorder(
  entry: number,
  successorsOf: (index: number) => number[],
): number[] {
  const order: number[] = [];
  const seen = new Set([entry]);
  const path = [{ index: entry, rest: successorsOf(entry) }];
  while (path.length > 0) {
    const next = path.at(-1)!.rest.pop();
    if (next === undefined) order.push(path.pop()!.index);
    else if (!seen.has(next)) {
      seen.add(next);
      path.push({ index: next, rest: successorsOf(next) });
    }
  }
  return order.reverse();
}
