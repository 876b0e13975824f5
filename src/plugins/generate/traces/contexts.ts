import type { Program } from "../../../reference/format/index.ts";
import type { Moment, Replay } from "../../../reference/programs/index.ts";
import { code } from "../../mdx/markdown.ts";
import { excerpt, instruction, momentsOf, table } from "./cells.ts";

/** The first steps of `Squares`, with `n` read by the right context and by the next one. */
export async function timing(replay: Replay): Promise<string> {
  const rows = momentsOf(replay)
    .slice(2, 8)
    .map(async (moment) => ({
      ...moment,
      items: await stackAt(replay, moment.step),
      right: await readLocal(replay, moment.step, moment.facts.variables),
      early: await readLocal(replay, moment.step, moment.next!.facts.variables),
    }));
  return table(await Promise.all(rows), {
    Step: ({ step }) => step,
    "Ran last": ({ ran }) => instruction(ran),
    "About to run": ({ next }) => instruction(next),
    "Stack, top first": ({ items }) => items.join(", "),
    "`n` by the one that ran (right)": ({ right }) => right,
    "`n` by the next (wrong)": ({ early }) => early,
  });
}

async function stackAt({ trace }: Replay, step: number): Promise<bigint[]> {
  const { stack } = trace.stateAt(step);
  const items: bigint[] = [];
  for (let depth = 0n; depth < (await stack.length); depth++)
    items.push((await stack.peek({ depth })).asUint());
  return items;
}

async function readLocal(
  replay: Replay,
  step: number,
  variables: Program.Variable[],
): Promise<string> {
  const pointer = variables.find(
    ({ identifier }) => identifier === "n",
  )?.pointer;
  if (!pointer || !("slot" in pointer)) return "not in scope";
  const value = (await stackAt(replay, step))[Number(pointer.slot)];
  return `slot ${pointer.slot}: ${value === undefined ? "no such item" : `**${value}**`}`;
}

/** The steps on either side of the start and of the end of the first inner frame. */
export function aroundCall(replay: Replay): string {
  const { first, last } = replay.trace.frames[1];
  const nameAt = ({ listing }: Moment) => listing?.program.contract.name ?? "";
  const steps = [first - 1, first, first + 1, last, last + 1];
  return table(
    steps.map((step) => replay.at(step)),
    {
      Step: ({ step }) => step,
      Frame: nameAt,
      "About to run": ({ next }) => instruction(next),
      "Context in force": (moment) =>
        moment.ran
          ? `that of ${nameAt(moment)}'s ${instruction(moment.ran)}`
          : `the own \`context\` of ${nameAt(moment)}'s program`,
    },
  );
}

/** Some ranges of `Stairs`, taken rightly as bytes and wrongly as indexes of a string. */
export function sourceRanges(replay: Replay): string {
  const all = momentsOf(replay).flatMap(({ locations }) => locations);
  const examples = ["sum(2)", "n == 0", "sum(n - 1)"].map((text) =>
    all.find(
      ({ source, start, end }) =>
        source.contents.slice(start.index, end.index) === text,
    )!,
  );
  return table(examples, {
    "`offset`": ({ range }) => range.range!.offset,
    "`length`": ({ range }) => range.range!.length,
    "Index in the string": ({ start }) => start.index,
    "As bytes (right)": (location) =>
      `${excerpt([location])}, column\u00a0${location.start.column}`,
    "As indexes (wrong)": ({ source, range }) => {
      const [offset, length] = [range.range!.offset, range.range!.length].map(
        Number,
      );
      return code(
        JSON.stringify(source.contents.slice(offset, offset + length)),
      );
    },
  });
}
