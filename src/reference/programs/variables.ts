import type { Program } from "../format/index.ts";
import { sameRange } from "./ranges.ts";

/** Joins what the members of a `gather` say about each variable. */
export function mergeVariables(parts: Program.Context[]): Program.Variable[] {
  const lists = parts.filter((part) => part.variables);
  if (lists.length === 1) return lists[0].variables!;

  const merged: { variable: Program.Variable; frame?: string }[] = [];
  for (const { variables = [], frame } of lists) {
    // Two entries of one list are two variables, so look only at earlier lists.
    const earlier = merged.filter(
      (entry) => !entry.frame || !frame || entry.frame === frame,
    );
    for (const variable of variables) {
      const same = earlier.filter((entry) =>
        sameVariable(entry.variable, variable),
      );
      // A name that fits two variables does not say which it means.
      if (same.length !== 1) merged.push({ variable, frame });
      else same[0].variable = { ...variable, ...same[0].variable };
    }
  }
  return merged.map(({ variable }) => variable);
}

/**
 * Adds the lasting variables of a program to those of one instruction, unless
 * the instruction describes them itself. A local of the same name is not one.
 */
export function withLasting(
  own: Program.Variable[],
  lasting: Program.Variable[],
  isLocal: (variable: Program.Variable) => boolean,
): Program.Variable[] {
  const listed = new Set(own);
  const isDescribed = (variable: Program.Variable) =>
    listed.has(variable) ||
    own.some((other) => sameVariable(other, variable) && !isLocal(other));
  const missing = lasting.filter((variable) => !isDescribed(variable));
  return missing.length === 0 ? own : [...own, ...missing];
}

/** Declarations decide, since one variable may shadow another of its name. */
function sameVariable(a: Program.Variable, b: Program.Variable): boolean {
  const named = a.identifier !== undefined && b.identifier !== undefined;
  if (named && a.identifier !== b.identifier) return false;
  return a.declaration && b.declaration
    ? sameRange(a.declaration, b.declaration)
    : named;
}
