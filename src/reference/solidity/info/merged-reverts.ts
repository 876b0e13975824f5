import type { Program } from "../../format/index.ts";
import { withoutCode } from "./constants.ts";
import { fallsThrough, jumpTargets } from "./flow.ts";
import { mnemonicOf } from "./housekeeping.ts";

const MERGED =
  "The optimizer has merged the reverts of several checks into this one.";

/**
 * The optimizer keeps one copy of equal reverts, with the range of one of
 * them. Only then do several conditional jumps lead to the same revert. Takes
 * the range off such a copy, and says why in a remark.
 */
export function withoutMergedRanges(
  instructions: Program.Instruction[],
): Program.Instruction[] {
  const branches = new Map<number, number>();
  for (const [jump, target] of jumpTargets(instructions)) {
    if (mnemonicOf(instructions[jump]) !== "JUMPI") continue;
    for (const next of [target, jump + 1])
      branches.set(next, (branches.get(next) ?? 0) + 1);
  }
  const mended = [...instructions];
  for (const [first, count] of branches) {
    if (count < 2) continue;
    let last = first;
    while (goesStraightOn(instructions[last])) last++;
    if (mnemonicOf(instructions[last]) !== "REVERT") continue;
    for (let index = first; index <= last; index++)
      mended[index] = withoutCode(mended[index]);
    mended[last].context = { ...mended[last].context, remark: MERGED };
  }
  return mended;
}

function goesStraightOn(instruction?: Program.Instruction): boolean {
  return (
    !!instruction &&
    fallsThrough(instruction) &&
    mnemonicOf(instruction) !== "JUMPI"
  );
}
