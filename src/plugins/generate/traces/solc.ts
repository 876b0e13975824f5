import { stringify } from "yaml";
import type { Replay } from "../../../reference/programs/index.ts";
import { codeBlock } from "../../code-colors/code-block.ts";
import { callFacts, instruction, table } from "./cells.ts";

/** The instructions of the first program that begin or end a function. */
export function derivedCalls(replay: Replay): string {
  const { rows } = replay.listing(replay.info.programs[0]);
  return table(
    rows.filter(({ facts }) => facts.invokes.length + facts.returns.length > 0),
    { Instruction: instruction, "We add": callFacts },
  );
}

/** The first program's first state variable, as a block of code. */
export function firstVariable({ info }: Replay): string {
  const [variable] = info.programs[0].context!.variables!;
  return codeBlock("yaml", stringify(variable));
}
