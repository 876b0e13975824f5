import type { Program } from "../../../reference/format/index.ts";
import type { Moment, Replay } from "../../../reference/programs/index.ts";
import { covers, sameRange } from "../../../reference/programs/ranges.ts";

/** The arguments or the results of a call, and the step whose state holds them. */
export interface CallVariables {
  home: "arguments" | "entry" | "results";
  /** The function's name. */
  of?: string;
  step: number;
  variables: Program.Variable[];
}

/**
 * What the innermost call was given and what it returns, where its compiler
 * says that only at the call's ends. The stack has changed since the entry, so
 * later steps get the arguments as they were then.
 */
export function callVariables(replay: Replay, now: Moment): CallVariables[] {
  const [top] = now.stack;
  if (top?.activation.kind !== "jump") return [];
  const { first } = top.activation;
  const entry = replay.at(first);
  const returning = now.step > first && now.facts.returns.length > 0;
  const given = onlyAt(entry, entry.next?.facts.variables);
  const returned = returning
    ? onlyAt(now, replay.at(now.step - 1).facts.variables)
    : [];
  const home = now.step === first ? "arguments" : "entry";
  const groups: CallVariables[] = [
    { home: "results", of: top.name, step: now.step, variables: returned },
    { home, of: top.name, step: first, variables: given },
  ];
  return groups.filter(({ variables }) => variables.length > 0);
}

/** The running function's own variables, less those that a neighboring step lists too. */
function onlyAt(
  { facts, stack }: Moment,
  neighbors: Program.Variable[] = [],
): Program.Variable[] {
  const owner = stack[0].activation.invoke?.declaration;
  return facts.variables.filter(
    ({ declaration }) =>
      owner &&
      declaration &&
      covers(owner, declaration) &&
      !neighbors.some(
        (other) =>
          other.declaration && sameRange(other.declaration, declaration),
      ),
  );
}
