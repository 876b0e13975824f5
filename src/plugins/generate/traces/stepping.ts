import type { Move, Replay } from "../../../reference/programs/index.ts";
import { callStack, excerpt, table } from "./cells.ts";

/** The first arrival on line 5 of `Stairs`, which calls `sum`. */
const callIn = (replay: Replay): number =>
  replay.move(0, { kind: "run" }, [{ source: 0, line: 5 }]);

function stopsBy(replay: Replay, by: Move["by"]): number[] {
  const steps: number[] = [];
  for (let step = 0; step < replay.trace.length;)
    steps.push((step = replay.move(step, { kind: "into", by })));
  return steps;
}

/** The stops from the first call of `sum` up to the second. */
export function stops(replay: Replay): string {
  const lines = stopsBy(replay, "line");
  const moments = stopsBy(replay, "range")
    .filter((step) => step >= callIn(replay))
    .map((step) => replay.at(step));
  const second = moments.findIndex(({ stack }) => stack[1]?.name === "sum");
  return table(moments.slice(0, second + 1), {
    Step: ({ step }) => step,
    "Call stack": callStack,
    Range: ({ locations }) => excerpt(locations),
    "Also a stop by line": ({ step }) => (lines.includes(step) ? "yes" : ""),
  });
}

/** Where each command leads from the last stop before the first recursive call. */
export function moves(replay: Replay): string {
  const ranges = stopsBy(replay, "range");
  const from =
    ranges[
      ranges.findIndex((step) => replay.at(step).stack[1]?.name === "sum") - 1
    ];
  const kinds = ["into", "over", "out"] as const;
  const rows = [
    { name: "(start)", ...replay.at(from) },
    ...kinds.map((kind) => ({
      name: kind,
      ...replay.at(replay.move(from, { kind })),
    })),
  ];
  return table(rows, {
    Command: ({ name }) => name,
    Step: ({ step }) => step,
    "Call stack": callStack,
    Range: ({ locations }) => excerpt(locations),
  });
}
