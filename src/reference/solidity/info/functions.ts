import type { Program } from "../../format/index.ts";
import { sameRange } from "../../programs/ranges.ts";
import type { AstNode, BytecodeOutput } from "../standard-json.ts";
import { rangeOf } from "./ast.ts";
import type { Routine, Routines } from "./routines.ts";

/** A routine, with what `functionDebugData` and the AST say of it. */
export interface NamedRoutine extends Routine {
  yulName?: string;
  /** Unset for the compiler's own helpers. */
  definition?: AstNode;
}

export function nameRoutines(
  routines: Routine[],
  { ethdebug, functionDebugData }: BytecodeOutput,
  declarations: Map<number, AstNode>,
): NamedRoutine[] {
  const byOffset = new Map(
    Object.entries(functionDebugData).map(([name, data]) => [
      data.entryPoint,
      { name, ...data },
    ]),
  );
  return routines.map((routine) => {
    const { offset, context } = ethdebug!.instructions[routine.entry];
    const { name, id } = byOffset.get(Number(offset)) ?? {};
    let definition = declarations.get(id ?? -1);
    // What `_` runs at the end of a function's modifiers has no id, only its range.
    if (name && /^fun_.*_inner/.test(name) && !definition && context?.code) {
      definition = [...declarations.values()].find(
        (node) =>
          node.nodeType === "FunctionDefinition" &&
          sameRange(rangeOf(node), context.code!),
      );
    }
    return { ...routine, yulName: name, definition };
  });
}

/** The `invoke` and `return` contexts of internal calls, by instruction index. */
export function callContexts(
  routines: NamedRoutine[],
  reached: Routines["reached"],
): Map<number, Program.Context> {
  const contexts = new Map<number, Program.Context>();
  for (const group of sharingExits(routines)) {
    if (!group.some(({ definition }) => definition)) continue;
    // Marks that a loop or other code also reaches would fire without a call.
    const marked = group.flatMap(({ entry, exits }) => [entry, ...exits]);
    if (marked.some((index) => reached.has(index))) continue;
    for (const routine of group) {
      const identity = identityOf(routine);
      contexts.set(routine.entry, { invoke: { ...identity, jump: true } });
      for (const exit of routine.exits) {
        contexts.set(exit, { return: contexts.has(exit) ? {} : identity });
      }
    }
  }
  return contexts;
}

/**
 * The optimizer merges equal endings. A shared exit returns from whichever
 * routine is running, so its routines must be marked all together or not at all.
 */
function sharingExits(routines: NamedRoutine[]): Set<NamedRoutine[]> {
  const groups = new Map(routines.map((routine) => [routine, [routine]]));
  const owners = new Map<number, NamedRoutine>();
  for (const routine of routines) {
    for (const exit of routine.exits) {
      const [ours, theirs] = [
        groups.get(routine)!,
        groups.get(owners.get(exit) ?? routine)!,
      ];
      owners.set(exit, routine);
      if (ours === theirs) continue;
      theirs.push(...ours);
      for (const member of ours) groups.set(member, theirs);
    }
  }
  return new Set(groups.values());
}

function identityOf({
  definition,
  yulName,
}: NamedRoutine): Program.FunctionIdentity {
  if (!definition) return yulName ? { identifier: yulName } : {};
  // A constructor, `fallback` and `receive` have a kind in place of a name.
  const identifier = definition.name || String(definition.kind);
  return { identifier, declaration: rangeOf(definition) };
}

/** The `revert` for a `REVERT`. It has no `reason`: its operands are gone once it has run. */
export function revertOf(
  index: number,
  routines: NamedRoutine[],
): Program.Revert {
  const owners = routines.filter(({ body }) => body.has(index));
  const panic =
    owners.length === 1 &&
    owners[0].yulName?.match(/^panic_error_(0x[0-9a-f]{2})$/);
  return panic && !owners[0].definition ? { panic: Number(panic[1]) } : {};
}
