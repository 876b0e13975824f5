import type { Materials, Program } from "../format/index.ts";
import { mergeVariables } from "./variables.ts";

/** A context with its `gather`s flattened. All of it is true at once. */
export interface Facts {
  code: Materials.SourceRange[];
  variables: Program.Variable[];
  remarks: string[];
  names: string[];
  /** Repeats are kept: `inline` is listed once for each level of nesting. */
  transforms: string[];
  invokes: Marked<Program.Invoke>[];
  returns: Marked<Program.Return>[];
  reverts: Marked<Program.Revert>[];
  /** One list for each `pick`. Only one member of each list is true. */
  picks: Facts[][];
}

/** An `invoke`, `return` or `revert`, and whether it is about inlined code. */
export interface Marked<Mark> {
  mark: Mark;
  inline: boolean;
}

/**
 * Reads a context. With a `stage`, facts whose `frame` names another stage
 * of compilation are left out.
 */
export function factsOf(context: Program.Context = {}, stage?: string): Facts {
  const parts = gathered(context, stage);
  return {
    code: parts.flatMap((part) => part.code ?? []),
    variables: mergeVariables(parts),
    remarks: parts.flatMap((part) => part.remark ?? []),
    names: parts.flatMap((part) => part.name ?? []),
    transforms: parts.flatMap((part) => part.transform ?? []),
    invokes: marks(parts, "invoke"),
    returns: marks(parts, "return"),
    reverts: marks(parts, "revert"),
    picks: parts.flatMap(({ pick }) =>
      pick ? [pick.map((option) => factsOf(option, stage))] : [],
    ),
  };
}

/** A context and all that it gathers, each with the `frame` that it lies in. */
function gathered(context: Program.Context, stage?: string): Program.Context[] {
  const { frame, gather = [] } = context;
  const members = gather.flatMap((member) =>
    gathered({ frame, ...member }, stage),
  );
  const wanted = stage === undefined || frame === undefined || frame === stage;
  return wanted ? [context, ...members] : members;
}

/** Every `invoke`, every `return` or every `revert` of the parts. */
function marks<Key extends "invoke" | "return" | "revert">(
  parts: Program.Context[],
  key: Key,
): Marked<NonNullable<Program.Context[Key]>>[] {
  const inline = (part: Program.Context) => part.transform?.includes("inline");
  // An `inline` beside one of the three is about that one. Alone, it is about all.
  const all = parts.some(
    (part) => inline(part) && !(part.invoke ?? part.return ?? part.revert),
  );
  return parts.flatMap((part) => {
    const mark = part[key];
    return mark ? [{ mark, inline: inline(part) || all }] : [];
  });
}

/** The stages that programs name with `frame`, in the order first met. */
export function stagesOf(programs: readonly Program[]): string[] {
  const stages = new Set<string>();
  const visit = (context?: Program.Context) => {
    if (context?.frame !== undefined) stages.add(context.frame);
    context?.gather?.forEach(visit);
    context?.pick?.forEach(visit);
  };
  for (const program of programs) {
    visit(program.context);
    for (const { context } of program.instructions) visit(context);
  }
  return [...stages];
}
