import type { Program } from "../../format/index.ts";
import { sameRange } from "../../programs/ranges.ts";
import type { AstNode } from "../standard-json.ts";
import { childrenOf, rangeOf } from "./ast.ts";
import { withCode, withoutCode } from "./constants.ts";
import { fallsThrough, jumpTargets, reversePostorder } from "./flow.ts";
import type { NamedRoutine } from "./functions.ts";
import type { JumpMark } from "./source-map.ts";
import type { StatementOf } from "./statements.ts";

/**
 * solc gives no range to a call without arguments or results, nor to a `_`
 * that passes nothing on, so each has the range of whatever came before it.
 * Pairs a routine's calls of that kind with those in its source, if both make
 * the same calls in the same order. Otherwise they are left without a range.
 */
export function withBareCalls(
  instructions: Program.Instruction[],
  marks: JumpMark[],
  routines: NamedRoutine[],
  statementOf: StatementOf,
): Program.Instruction[] {
  const mended = [...instructions];
  const targets = jumpTargets(instructions);
  const byEntry = new Map(routines.map((routine) => [routine.entry, routine]));
  const names = new Set(routines.map(bareName));
  const successorsOf = (index: number): number[] => {
    if (marks[index] === "i") return [index + 1];
    const target = targets.has(index) ? [targets.get(index)!] : [];
    if (!instructions[index] || !fallsThrough(instructions[index]))
      return target;
    // The body of these is at the jump's target, and comes first in the source.
    const branch = statementOf(instructions[index]);
    return branch?.nodeType === "TryStatement" ||
      (branch?.nodeType === "IfStatement" && !branch.falseBody)
      ? [...target, index + 1]
      : [index + 1, ...target];
  };

  for (const { entry, body, definition } of routines) {
    const inBody = (index: number) =>
      successorsOf(index).filter((next) => body.has(next));
    const calls = reversePostorder(entry, inBody).flatMap((index) => {
      const callee = byEntry.get(targets.get(index) ?? -1);
      const name = marks[index] === "i" && callee && bareName(callee);
      return name ? [{ index, name }] : [];
    });
    // A call through a variable has the same type, but names no routine.
    const written = (
      definition?.body ? bareCallsIn(definition.body as AstNode) : []
    ).filter(({ name }) => names.has(name));
    const paired =
      calls.length === written.length &&
      calls.every(({ name }, nth) => name === written[nth].name);
    calls.forEach(({ index }, nth) => {
      // The push of the callee's address, the jump, and where it returns to.
      for (const part of [index - 1, index, index + 1]) {
        if (part > index && !body.has(part)) continue;
        mended[part] = paired
          ? withCode(mended[part], rangeOf(written[nth].node))
          : withoutCode(mended[part]);
      }
    });
  }
  return mended;
}

/**
 * To a reader, a function's modifiers and its body are one call. `Replay`
 * steps through a call whose jump has the whole range of its caller, so this
 * gives that range to the jumps into modifiers and bodies, and to no other call
 * of a function.
 */
export function withModifierJumps(
  instructions: Program.Instruction[],
  marks: JumpMark[],
  routines: NamedRoutine[],
): Program.Instruction[] {
  const mended = [...instructions];
  const targets = jumpTargets(instructions);
  const byEntry = new Map(routines.map((routine) => [routine.entry, routine]));
  for (const { body, definition } of routines) {
    if (!definition) continue;
    const whole = rangeOf(definition);
    for (const index of body) {
      const callee = byEntry.get(targets.get(index) ?? -1);
      if (marks[index] !== "i" || !callee?.definition) continue;
      const code = mended[index].context?.code;
      if (continuesCall(callee) || callee.definition.kind === "constructor")
        mended[index] = withCode(mended[index], whole);
      else if (code && sameRange(code, whole))
        mended[index] = withoutCode(mended[index]);
    }
  }
  return mended;
}

function continuesCall({ yulName = "" }: NamedRoutine): boolean {
  return /^modifier_|^fun_.*_inner(_\d+)?$/.test(yulName);
}

/** What the source calls a routine, if solc may give that call no range. */
function bareName(routine: NamedRoutine): string | undefined {
  if (continuesCall(routine)) return "_";
  if (!routine.definition) return undefined;
  const { name, parameters, returnParameters } = routine.definition;
  const isEmpty = (list: unknown) =>
    !!list && childrenOf(list as AstNode).length === 0;
  return isEmpty(parameters) && isEmpty(returnParameters) ? name : undefined;
}

/** In the order of the source, but with a loop's increment after its body. */
function bareCallsIn(node: AstNode): { name: string; node: AstNode }[] {
  if (node.nodeType === "PlaceholderStatement") return [{ name: "_", node }];
  const callee = node.expression as AstNode | undefined;
  const { typeIdentifier = "" } = (callee?.typeDescriptions ?? {}) as {
    typeIdentifier?: string;
  };
  if (node.nodeType === "FunctionCall" && BARE.test(typeIdentifier))
    return [{ name: String(callee!.name ?? callee!.memberName), node }];
  const place = (child: AstNode) =>
    child === node.loopExpression ? Infinity : parseInt(child.src);
  return childrenOf(node)
    .sort((a, b) => place(a) - place(b))
    .flatMap(bareCallsIn);
}

/** The type of an internal function that takes and returns nothing. */
const BARE = /^t_function_internal_[a-z]+\$__\$returns\$__\$$/;
