import type { Moment, Replay } from "../../../reference/programs/index.ts";
import {
  callFacts,
  callStack,
  excerpt,
  instruction,
  momentsOf,
  table,
  type Columns,
} from "./cells.ts";

const COLUMNS: Columns<Moment> = {
  Step: ({ step }) => step,
  "Ran last": ({ ran }) => instruction(ran),
  "Its context has": callFacts,
  "Call stack": callStack,
};

/** Each step whose context is about a call, or at which the stack changes. */
export function stackChanges(replay: Replay): string {
  const shown = momentsOf(replay).filter(
    (moment, step, all) =>
      step === 0 ||
      callFacts(moment) ||
      callStack(moment) !== callStack(all[step - 1]),
  );
  return table(shown, COLUMNS);
}

/** The steps of inlined code and those between them, with one more on either side. */
export function everyInlined(replay: Replay): string {
  const all = momentsOf(replay);
  const inlined = ({ facts }: Moment) => facts.transforms.includes("inline");
  return table(
    all.slice(all.findIndex(inlined) - 1, all.findLastIndex(inlined) + 2),
    COLUMNS,
  );
}

/** The callers at the step with the deepest stack. */
export function callSites(replay: Replay): string {
  const { stack } = momentsOf(replay).reduce((deepest, moment) =>
    moment.stack.length > deepest.stack.length ? moment : deepest,
  );
  const callers = stack
    .slice(1, -1)
    .map((entry, index) => ({ ...entry, callee: stack[index] }));
  return table(callers.reverse(), {
    Caller: ({ name }) => name ?? "",
    Callee: ({ callee }) => callee.name ?? "",
    "Callee's first step": ({ callee }) => callee.activation.first,
    "Last range that the caller showed": ({ locations }) => excerpt(locations),
  });
}
