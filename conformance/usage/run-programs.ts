import type { Info, Pointer } from "ethdebug-handbook/format";
import { snapshotState } from "ethdebug-handbook/pointers";
import { Replay, type Frame, type Trace } from "ethdebug-handbook/programs";
import { isDeepStrictEqual } from "node:util";
import type { ProgramVector, Shown, VectorStep } from "../programs/vector.ts";
import type { VectorFile } from "../vector.ts";

/** The ids of the vectors in which some step shows something other than what they expect. */
export async function failures({
  formatVersion,
  vectors,
}: VectorFile<ProgramVector>): Promise<string[]> {
  const failed: string[] = [];
  for (const vector of vectors) {
    const actual = await run(vector, formatVersion);
    if (!isDeepStrictEqual(actual, vector.expected)) failed.push(vector.id);
  }
  return failed;
}

/** For each step, the fields that the vector asks about. */
export async function run(
  vector: ProgramVector,
  version: string,
): Promise<Shown[]> {
  const { programs, sources, templates = {}, trace, expected } = vector;
  const info: Info = {
    ethdebug: { schema: "ethdebug/format/info", version },
    compilation: { id: 0, compiler: { name: "none", version: "0" }, sources },
    types: {},
    pointers: templates,
    programs,
  };
  const replay = new Replay(traceOf(trace), info, {
    stage: vector.frame,
    programOf: ({ first }) => programs[trace[first].program ?? -1],
  });
  return Promise.all(
    expected.map(async (asked, step) => {
      const fields = Object.keys(asked) as (keyof Shown)[];
      const shown = show(replay, step);
      if (asked.values) shown.values = await valuesAt(replay, step);
      return Object.fromEntries(fields.map((field) => [field, shown[field]]));
    }),
  );
}

function show(replay: Replay, step: number): Shown {
  const { facts, stack } = replay.at(step);
  const calls = stack.toReversed();
  return {
    code: facts.code,
    text: facts.code.map((range) => {
      const { source, start, end } = replay.sources.locate(range)!;
      return source.contents.slice(start.index, end.index);
    }),
    picks: facts.picks.map((members) => members.map(({ code }) => code)),
    variables: facts.variables,
    callStack: calls.map(({ name }) => name ?? null),
    callSites: calls
      .slice(0, -1)
      .map(({ locations }) => locations.map(({ range }) => range)),
  };
}

async function valuesAt(
  replay: Replay,
  step: number,
): Promise<Shown["values"]> {
  const read = async (pointer: Pointer, at: number): Promise<string> => {
    const cursor = await replay.cursor(pointer, at);
    const view = await cursor.view(replay.trace.stateAt(at));
    return (await view.read(view.regions[0])).toHex();
  };
  const { facts, operands } = replay.at(step);
  const values: Record<string, string> = {};
  for (const { identifier, pointer } of facts.variables)
    values[identifier!] = await read(pointer!, step);
  for (const { of, name, pointer, observedAt } of operands)
    values[`${of}.${name}`] = await read(pointer, observedAt);
  return values;
}

/** As much of a trace as a `Replay` reads. A frame begins wherever the depth rises. */
function traceOf(steps: VectorStep[]): Trace {
  const running: Frame[] = [];
  const frames = steps.map(({ depth }, first) => {
    if (depth > running.length)
      running.push({ parent: running.at(-1), first } as Frame);
    running.length = depth;
    return running[depth - 1];
  });
  return {
    length: steps.length,
    step: (index) => ({
      pc: steps[index].pc,
      opcode: steps[index].op,
      frame: frames[index],
    }),
    stateAt: (index) => snapshotState(steps[index].state),
  } as Trace;
}
