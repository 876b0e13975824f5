import type { Program } from "../../format/index.ts";
import { covers, sameRange } from "../../programs/ranges.ts";
import type { AstNode, BytecodeOutput } from "../standard-json.ts";
import { childrenOf, rangeOf } from "./ast.ts";
import { withBareCalls, withModifierJumps } from "./bare-calls.ts";
import { withoutCode, withoutStrayRanges } from "./constants.ts";
import { withoutEarlyRanges } from "./early-pushes.ts";
import { nameRoutines, type NamedRoutine } from "./functions.ts";
import { withoutHousekeeping } from "./housekeeping.ts";
import { withoutMergedRanges } from "./merged-reverts.ts";
import { findRoutines } from "./routines.ts";
import { jumpMarks, type JumpMark } from "./source-map.ts";
import { statementFinder, type StatementOf } from "./statements.ts";

/** A bytecode's instructions, with ranges that follow the statements as they run. */
export function mendRanges(
  emitted: BytecodeOutput,
  declarations: Map<number, AstNode>,
): Program.Instruction[] {
  const statementOf = statementFinder(declarations);
  const marks = jumpMarks(emitted.sourceMap ?? "");
  const routines = routinesOf(emitted, declarations);
  let { instructions } = emitted.ethdebug!;
  instructions = withBareCalls(instructions, marks, routines, statementOf);
  instructions = withoutBorrowed(instructions, declarations, statementOf);
  instructions = withoutTryTests(instructions, marks, statementOf);
  instructions = withoutSharedJumps(instructions, routines, statementOf);
  instructions = withoutStrayRanges(instructions);
  instructions = withoutEarlyRanges(instructions, declarations);
  instructions = withoutHousekeeping(instructions, marks, statementOf);
  instructions = withoutMergedRanges(instructions);
  return withModifierJumps(instructions, marks, routines);
}

function routinesOf(
  emitted: BytecodeOutput,
  declarations: Map<number, AstNode>,
): NamedRoutine[] {
  const { ethdebug, sourceMap, functionDebugData } = emitted;
  if (!sourceMap || !functionDebugData) return [];
  const entries = Object.values(functionDebugData).map((it) => it.entryPoint);
  const found = findRoutines(
    ethdebug!.instructions,
    jumpMarks(sourceMap),
    new Set(entries),
  );
  return nameRoutines(found?.all ?? [], emitted, declarations);
}

/**
 * Takes off the ranges of source text that does not run where they appear.
 * A constant's range stays on every helper that solc emits after it, a literal
 * given to a modifier shows wherever the modifier uses it, and the test that
 * lets a `do` loop skip its first condition has the range of the whole loop.
 */
function withoutBorrowed(
  instructions: Program.Instruction[],
  declarations: Map<number, AstNode>,
  statementOf: StatementOf,
): Program.Instruction[] {
  const given = [...declarations.values()]
    .flatMap(({ modifiers = [] }) => modifiers as AstNode[])
    .flatMap(childrenOf)
    .filter(({ nodeType }) => /^(Literal|Identifier)$/.test(nodeType))
    .map(rangeOf);
  return instructions.map((instruction) => {
    const code = instruction.context?.code;
    const statement = statementOf(instruction);
    const borrowed = statement
      ? statement.constant || statement.nodeType === "DoWhileStatement"
      : code && given.some((range) => sameRange(range, code));
    return borrowed ? withoutCode(instruction) : instruction;
  });
}

/** After a `catch` has run, the tests for the other clauses have the range of the whole `try`. */
function withoutTryTests(
  instructions: Program.Instruction[],
  marks: JumpMark[],
  statementOf: StatementOf,
): Program.Instruction[] {
  return instructions.map((instruction, index) => {
    const statement = statementOf(instruction);
    const isTest =
      statement?.nodeType === "TryStatement" &&
      sameRange(rangeOf(statement), instruction.context!.code!) &&
      marks[index] !== "i";
    return isTest ? withoutCode(instruction) : instruction;
  });
}

/** Once a function is inlined, the optimizer may use the jump of its `break` or `return;` for any code that goes the same way. */
function withoutSharedJumps(
  instructions: Program.Instruction[],
  routines: NamedRoutine[],
  statementOf: StatementOf,
): Program.Instruction[] {
  return instructions.map((instruction, index) => {
    const statement = statementOf(instruction);
    const onlyJumps =
      statement &&
      /^(Break|Continue|Return)$/.test(statement.nodeType) &&
      !statement.expression;
    if (!onlyJumps) return instruction;
    const shared = routines.some(
      ({ body, definition }) =>
        body.has(index) &&
        !(definition && covers(rangeOf(definition), rangeOf(statement))),
    );
    return shared ? withoutCode(instruction) : instruction;
  });
}
