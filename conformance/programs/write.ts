// Shorthand for writing vectors. It only spells values out: no result here
// comes from a debugger.
import type { Materials, Program } from "../../src/reference/format/index.ts";
import type { Snapshot } from "../../src/reference/pointers/index.ts";
import { sectionOf } from "../vector.ts";
import type { ProgramVector, Shown } from "./vector.ts";

/**
 * One step: its instruction, what a debugger shows while paused before it, and
 * the instruction's context, which is written only the first time that it runs.
 * An instruction follows the one before it, unless it has an offset: `20: JUMPDEST`.
 */
type Row = [instruction: string, shown?: Paused, context?: Program.Context];
type Paused = Shown & { state?: Snapshot };

/** The steps of one frame. */
interface Run {
  /** Null for code that has no program. */
  contract: string | null;
  rows: (Row | Run)[];
}

interface Given extends Partial<
  Pick<ProgramVector, "sources" | "templates" | "frame">
> {
  /** Each contract's program's own context. */
  start?: Record<string, Program.Context>;
  /** Offsets of `C` that its program leaves out. */
  unlisted?: number[];
  /** Whether offsets are written as hex strings. */
  hex?: boolean;
}

type Entry = Omit<ProgramVector, "rule">;

const LINES = Array.from({ length: 9 }, (_, index) => `line ${index + 1}\n`);

export const source = (contents: string, id = 0): Materials.Source => ({
  id,
  path: `source-${id}`,
  language: "text",
  contents,
});

export const bytes = (
  offset: number | string,
  length: number | string,
  id = 0,
): Materials.SourceRange => ({ source: { id }, range: { offset, length } });

/** Lines of the source that a vector has unless it gives its own. */
export const line = (first: number, last = first): Materials.SourceRange =>
  bytes(7 * (first - 1), 7 * (last - first) + 6);

/** The frame that the row before this one starts. */
export const callee = (contract: string | null, rows: Run["rows"]): Run => ({
  contract,
  rows,
});

/** Lays out the programs and the trace of a transaction to the contract `C`. */
function layOut(
  rows: Run["rows"],
  { start = {}, unlisted = [], hex }: Given,
): Pick<Entry, "programs" | "trace" | "expected"> {
  const programs: Program[] = [];
  const trace: Entry["trace"] = [];
  const expected: Shown[] = [];

  const indexOf = (name: string): number => {
    const index = programs.findIndex(({ contract }) => contract.name === name);
    if (index >= 0) return index;
    const environment = trace.at(-1)?.op === "CREATE" ? "create" : "call";
    programs.push({
      contract: { name, definition: { source: { id: 0 } } },
      environment,
      ...(start[name] && { context: start[name] }),
      instructions: [],
    });
    return programs.length - 1;
  };

  const follow = ({ contract, rows }: Run, depth: number): void => {
    const program = contract === null ? null : indexOf(contract);
    let next = 0;
    for (const row of rows) {
      if (!Array.isArray(row)) {
        follow(row, depth + 1);
        continue;
      }
      const [text, { state, ...shown } = {}, context] = row;
      const [, at, op, argument] = /^(?:(\d+): )?(\w+)(?: (\w+))?$/.exec(text)!;
      const pc = at ? Number(at) : next;
      next = pc + (argument ? argument.length / 2 : 1);
      trace.push({ pc, op, depth, program, ...(state && { state }) });
      expected.push(shown);
      if (program === null || (program === 0 && unlisted.includes(pc)))
        continue;
      list(programs[program], {
        offset: hex ? `0x${pc.toString(16)}` : pc,
        operation: { mnemonic: op, ...(argument && { arguments: [argument] }) },
        ...(context && { context }),
      });
    }
  };

  follow({ contract: "C", rows }, 1);
  return { programs, trace, expected };
}

function list({ instructions }: Program, added: Program.Instruction): void {
  if (instructions.some(({ offset }) => offset === added.offset)) {
    if (added.context) throw new Error(`Offset ${added.offset} ran before`);
    return;
  }
  instructions.push(added);
  instructions.sort((a, b) => Number(a.offset) - Number(b.offset));
}

const entry =
  (basis: Entry["basis"]) =>
  (
    id: string,
    description: string,
    rows: Run["rows"],
    given: Given = {},
  ): Entry => {
    const { sources = [source(LINES.join(""))], templates, frame } = given;
    const { programs, trace, expected } = layOut(rows, given);
    return {
      id,
      description,
      basis,
      programs,
      sources,
      ...(templates && { templates }),
      ...(frame && { frame }),
      trace,
      expected,
    };
  };

export const required = entry("format");
export const ruling = entry("ruling");

export const section = sectionOf<ProgramVector>;

export const GUIDE = "/docs/implementation-guides/programs/";

/** For a step at which the format allows more than one answer, or that does not matter. */
export const ANY: Shown = {};

export const code = (...lines: number[]): Shown => ({
  code: lines.map((each) => line(each)),
});

export const sees = (...variables: Program.Variable[]): Shown => ({
  variables,
});

/** A call stack, the outermost first. `?` is an entry without a name. */
export const calls = (names: string): Shown => ({
  callStack: names.split(" ").map((name) => (name === "?" ? null : name)),
});

export const on = (number: number): Program.Context => ({ code: line(number) });

export const has = (...variables: Program.Variable[]): Program.Context => ({
  variables,
});

export const slot = (
  number: number,
  location: "stack" | "storage" | "transient" = "stack",
): Program.Operand => ({ pointer: { location, slot: number } });

export const local = (identifier: string, depth = 0): Program.Variable => ({
  identifier,
  ...slot(depth),
});

export const stored = (identifier: string, number = 0): Program.Variable => ({
  identifier,
  ...slot(number, "storage"),
});

export const invoke = (
  identifier: string,
  more: Program.FunctionIdentity & { activation?: string } = {},
): Program.Context => ({ invoke: { identifier, jump: true, ...more } });

export const returns = (
  identifier?: string,
  more: Program.Return = {},
): Program.Context => ({
  return: { ...(identifier && { identifier }), ...more },
});

/** The invoke of a `CALL`. */
export const message = (
  more: { activation?: string } = {},
): Program.Context => ({
  invoke: { message: true, target: slot(1), ...more },
});

export const inline = (
  levels: number,
  context: Program.Context = {},
): Program.Context => ({ ...context, transform: Array(levels).fill("inline") });
