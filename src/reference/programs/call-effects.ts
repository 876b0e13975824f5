import type { Program } from "../format/index.ts";
import type { Facts, Marked } from "./facts.ts";
import { sameRange } from "./ranges.ts";

export type End = Program.Return | Program.Revert;

/** What one instruction does to the call stack, in this order. */
export interface Calls {
  /** Activations that a tail call ends to make room for the next. */
  replaces: Marked<End>[];
  opens: Marked<Program.Invoke>[];
  /** These stay on the stack for as long as the instruction's context holds. */
  ends: Marked<End>[];
  /** How many levels of inlining the instruction belongs to. */
  inlined: number;
}

export function callsOf(facts: Facts, opcode?: string): Calls {
  const { opens, ends } = internalCalls(facts);
  const inlined = inlinedLevels(facts);
  const jumps = opcode === "JUMP" || facts.transforms.includes("tailcall");

  // Unless some function that begins here also goes on, every end can wait.
  const endsHere = (open: Marked<Program.Invoke>) =>
    ends.some((end) => isWholeBody(open, end, jumps));
  if (opens.every(endsHere)) return { replaces: [], opens, ends, inlined };

  const beganHere = (end: Marked<End>) =>
    opens.some((open) => isWholeBody(open, end, jumps));
  const replaces = ends.filter((end) => !beganHere(end));
  return { replaces, opens, ends: ends.filter(beganHere), inlined };
}

/** Leaves out messages and creations, as the trace shows where they begin and end. */
function internalCalls(facts: Facts): Pick<Calls, "opens" | "ends"> {
  const invokes = certain(facts, (some) => some.invokes);
  const messages = invokes.filter(({ mark }) => !("jump" in mark));
  const ends = certain<End>(facts, (some) => [
    ...some.returns,
    ...some.reverts,
  ]);
  return {
    opens: invokes.filter(({ mark }) => "jump" in mark),
    ends: ends
      .filter((end) => !messages.some(({ mark }) => mayPair(mark, end.mark)))
      // Inlined calls end before the call that they were inlined into.
      .sort((a, b) => Number(b.inline) - Number(a.inline)),
  };
}

/**
 * Our ruling: the same invoke on a JUMP and on the JUMPDEST where it lands is one
 * call. It opens at the JUMP, with all that either of the two says about it.
 */
export function joinCalls(jump: Calls, landing: Calls): [Calls, Calls] {
  const [first] = jump.opens.filter(({ inline }) => !inline);
  const again = landing.opens.find(
    ({ mark, inline }) => first && !inline && mayPair(first.mark, mark),
  );
  if (!again) return [jump, landing];
  const joined = { ...first, mark: { ...again.mark, ...first.mark } };
  return [
    { ...jump, opens: jump.opens.map((o) => (o === first ? joined : o)) },
    { ...landing, opens: landing.opens.filter((open) => open !== again) },
  ];
}

/** The `activation` values of an instruction's invokes. */
export function labelsOf(facts: Facts): string[] {
  const invokes = certain(facts, (some) => some.invokes);
  return invokes.flatMap(({ mark }) => mark.activation ?? []);
}

/** Tells a body of one instruction from a tail call: both have an invoke and an end. */
function isWholeBody(
  open: Marked<Program.Invoke>,
  end: Marked<End>,
  jumps: boolean,
): boolean {
  if (!mayPair(open.mark, end.mark) || open.inline !== end.inline) return false;
  return open.inline || !jumps;
}

/** Whether nothing that an invoke and an end say sets them apart. */
export function mayPair(invoke: Program.Invoke, end: End): boolean {
  if (invoke.activation !== undefined && end.activation !== undefined) {
    return invoke.activation === end.activation;
  }
  if (invoke.declaration && end.declaration) {
    return sameRange(invoke.declaration, end.declaration);
  }
  return (
    !invoke.identifier ||
    !end.identifier ||
    invoke.identifier === end.identifier
  );
}

/**
 * The invokes or ends that hold for sure. If every member of a `pick` has one,
 * so does the instruction, and it has only the fields that the members agree on.
 */
function certain<Mark extends object>(
  facts: Facts,
  select: (facts: Facts) => Marked<Mark>[],
): Marked<Mark>[] {
  const agreed = facts.picks.flatMap((options) => {
    const found = options.map((option) => certain(option, select)[0]);
    if (!found.every(Boolean)) return [];
    const fields = Object.entries(found[0].mark).filter(([key, value]) =>
      found.every(
        ({ mark }) =>
          JSON.stringify(mark[key as keyof Mark]) === JSON.stringify(value),
      ),
    );
    const inline = found.every((one) => one.inline);
    return [{ mark: Object.fromEntries(fields) as Mark, inline }];
  });
  return [...select(facts), ...agreed];
}

/** The `inline` labels that hold for sure. */
function inlinedLevels({ transforms, picks }: Facts): number {
  return picks.reduce(
    (sum, options) => sum + Math.min(...options.map(inlinedLevels)),
    transforms.filter((label) => label === "inline").length,
  );
}
